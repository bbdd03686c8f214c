import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../../support/process';
import { ADMIN, apiOf, paragraph, test } from './fixtures';

interface SiteRecipe {
  /** The address of such a site in Plone. */
  plone(): string;
  /** Fills the embedded backend's data folder. */
  before?(env: Record<string, string>): void;
  /** Sets the embedded backend up once it serves. */
  after?(url: string): Promise<unknown>;
}

function testOn({ plone, before, after }: SiteRecipe) {
  return test.extend({
    site: [
      async ({ backend }, provide) => {
        const env = {
          RAZZLE_INTERNAL_API_PATH: backend === 'plone' ? plone() : '',
          PORTICO_DATA_DIR: mkdtempSync(path.join(tmpdir(), 'portico-e2e-')),
          PORTICO_ADMIN_PASSWORD: ADMIN.password,
        };
        if (backend === 'embedded') before?.(env);
        const server = await startPortico(env);
        if (backend === 'embedded') await after?.(server.url);
        await provide(server.url);
        await server.stop();
        rmSync(env.PORTICO_DATA_DIR, { recursive: true, force: true });
      },
      { scope: 'worker', timeout: 300_000 },
    ],
  });
}

/** On a starter site that no other file's tests use. Only the embedded backend has one. */
export const ownSiteTest = testOn({ plone: () => process.env.PLONE_URL! });

/** On a site in English and German. */
export const multilingualTest = testOn({
  plone: () => new URL('Multilingual', process.env.PLONE_URL).href,
  async after(url) {
    const api = apiOf(url);
    await api.patch('/@controlpanels/language', { available_languages: ['en', 'de'], multilingual: true });
    await api.patch('/en', { blocks: { text: paragraph('Welcome') }, blocks_layout: { items: ['text'] } });
  },
});

/** On Plone's demo site: the export at PORTICO_DEMO_SITE, or the Plone site at PLONE_DEMO_URL that holds it. */
export const demoTest = testOn({
  plone: () => process.env.PLONE_DEMO_URL!,
  before: (env) =>
    execFileSync(process.execPath, ['bin/portico.js', 'import', process.env.PORTICO_DEMO_SITE!], {
      env: { ...process.env, ...env },
      stdio: 'pipe',
    }),
});
