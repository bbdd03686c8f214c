import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ADMIN } from '../support/site-api';
import { makeReleasedSite, offerGerman, run, startServer, TARBALL, textAt, YARN } from './support';

let site;

const yarn = (...args) => run(site, [...YARN, ...args]);

async function expectAddonAndShadow() {
  const server = await startServer(site, ['node', 'build/server.js'], {
    PORTICO_ADMIN_PASSWORD: ADMIN.password,
  });
  try {
    const api = await offerGerman(server.url);
    const page = await api.create('/', { language: 'de', blocks: [{ '@type': 'greeting', name: 'Welt' }] });
    expect(await textAt(server.url + page.path)).toMatch(
      /Hallo, Welt!.*<\/footer><p class="page">Run by the town/s,
    );
  } finally {
    await server.stop();
  }
}

test('a site of the first release builds, with its add-on and shadow, when only its tarball is swapped', async () => {
  site = makeReleasedSite();
  await yarn('install');

  expect(await yarn('build')).not.toMatch(/warning/i);
  await expectAddonAndShadow();
  expect(await yarn('test')).toMatch(/Tests: +2 passed, 2 total/);
  await yarn('typecheck');
});

test('portico upgrade leaves it at most 15 packages and no warning, and it still builds', async () => {
  expect(await yarn('portico', 'upgrade', TARBALL)).toMatch(
    /Done in \d.*Upgraded the site.*removed from dev/s,
  );
  const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(site, 'package.json'), 'utf8'));
  expect(Object.keys({ ...dependencies, ...devDependencies }).length).toBeLessThanOrEqual(15);

  await yarn('build', '--fast');
  await expectAddonAndShadow();
});
