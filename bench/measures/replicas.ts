import { freePort, startRedis, startVarnish } from '../../tests/support/infrastructure';
import { ADMIN, apiOf } from '../../tests/support/site-api';
import { type Bench, type Frontend, withFrontends } from '../support/frontends';
import { waitFor } from '../support/http';
import { createLongPage } from '../support/long-page';
import { report } from '../support/report';

const READS = 400;

async function withVarnish(
  port: number,
  replicas: Frontend[],
  measure: (url: string) => Promise<void>,
): Promise<void> {
  const varnish = await startVarnish(port, replicas);
  await measure(varnish.url).finally(varnish.stop);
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
  const [port, redis] = await Promise.all([freePort(), startRedis()]);
  const env = {
    PORTICO_TRUST_PROXY: 'loopback',
    PORTICO_CACHE_MB: '32',
    PORTICO_REDIS_URL: redis.url,
    PORTICO_PURGE_URLS: `http://127.0.0.1:${port}/`,
  };
  await withFrontends([project, project], plone, env, (frontends) =>
    withVarnish(port, frontends, async (url) => {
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
  ).finally(() => Promise.all([page.remove(), redis.stop()]));
}
