import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ADMIN, apiOf } from '../../tests/support/site-api';
import { type Bench, type Frontend, withFrontends } from '../support/frontends';
import { freePort, waitFor } from '../support/http';
import { createLongPage } from '../support/long-page';
import { report } from '../support/report';

const READS = 400;

/** Runs Varnish on the configuration that the docs ship, with only its ports changed. */
async function withVarnish(replicas: Frontend[], measure: (url: string) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), 'portico-varnish-'));
  const shipped = readFileSync(path.join(replicas[0].root, 'docs/examples/varnish.vcl'), 'utf8');
  writeFileSync(
    `${folder}/site.vcl`,
    shipped.replace(/"300([12])"/g, (_, number) => `"${new URL(replicas[number - 1].url).port}"`),
  );
  const address = `127.0.0.1:${await freePort()}`;
  const options = [
    '-F',
    '-j',
    'none',
    '-T',
    'none',
    '-a',
    address,
    '-n',
    `${folder}/state`,
    '-f',
    `${folder}/site.vcl`,
  ];
  const varnish = spawn('varnishd', options, { stdio: 'ignore' });
  try {
    await once(varnish, 'spawn');
    await waitFor(`http://${address}/ok`, '', 60);
    await measure(`http://${address}`);
  } finally {
    if (varnish.kill()) await once(varnish, 'exit');
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Reads as a logged-in user, so that no answer comes from the cache, and kills a replica a quarter of the way in. */
async function failedReads(url: string, cookie: string, victim: Frontend): Promise<number> {
  let started = 0;
  let failed = 0;
  async function reader(): Promise<void> {
    while (started < READS) {
      if (++started === READS / 4) void victim.stop();
      const page = await fetch(url, { headers: { cookie } })
        .then(async (response) => (response.ok ? response.text() : ''))
        .catch(() => '');
      if (!page.includes('"userSession":{"token":"')) failed++;
    }
  }
  await Promise.all(Array.from({ length: 8 }, reader));
  return failed;
}

export async function replicas({ projects: [project], plone }: Bench): Promise<void> {
  const page = await createLongPage(plone, 10);
  await withFrontends([project, project], plone, { PORTICO_TRUST_PROXY: 'loopback' }, (frontends) =>
    withVarnish(frontends, async (url) => {
      await waitFor(url + page.path);
      const changed = performance.now();
      await apiOf(url).patch(page.path, { title: 'A new title' });
      await waitFor(url + page.path, 'A new title');
      report('Behind Varnish: time until a visitor sees a change', 's', {
        portico: [(performance.now() - changed) / 1000],
      });

      // The session begins on the replica that is going to die.
      const login = await fetch(`${frontends[0].url}/login`, {
        method: 'POST',
        body: new URLSearchParams(ADMIN),
        redirect: 'manual',
      });
      const cookie = login.headers.getSetCookie()[0].split(';')[0];
      const failed = await failedReads(url + page.path, cookie, frontends[0]);
      report(
        `Behind Varnish: reads of ${READS} that failed or lost the session when a replica was killed`,
        '',
        { portico: [failed] },
      );
    }),
  ).finally(page.remove);
}
