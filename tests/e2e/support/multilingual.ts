import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startPortico } from '../../support/process';
import { ADMIN, apiOf, test as base } from './fixtures';

/** A site in English and German: the one that `yarn plone --multilingual` makes, or an embedded one of its own. */
export const test = base.extend({
  site: [
    async ({ backend }, provide) => {
      const dataDir = mkdtempSync(path.join(tmpdir(), 'portico-languages-'));
      const server = await startPortico({
        RAZZLE_INTERNAL_API_PATH:
          backend === 'plone' ? new URL('Multilingual', process.env.PLONE_URL).href : '',
        PORTICO_DATA_DIR: dataDir,
        PORTICO_ADMIN_PASSWORD: ADMIN.password,
      });
      if (backend === 'embedded')
        await apiOf(server.url).patch('/@controlpanels/language', {
          available_languages: ['en', 'de'],
          multilingual: true,
        });
      await provide(server.url);
      await server.stop();
      rmSync(dataDir, { recursive: true, force: true });
    },
    { scope: 'worker', timeout: 120_000 },
  ],
});
