import { readFileSync } from 'node:fs';
import { readManifest } from '../addons/manifest';
import { listFiles, relativePath } from '../files/paths';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';
import { siteManifest } from './site-manifest';
import { toolRanges } from './tools';
import { packTools } from './vendor';

// `upgrade/` and `create/vendor.ts` reach a site as part of the standalone script.
const NOT_RUN_BY_SITES = /\.test\.|^tooling\/(pack\/|plone\/|upgrade\/|create\/vendor\.ts|eslint\.ts)/;
const IMPORT = /(?:from |import |import\(|resolve\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;

test("portico-tools has every development package that Portico's source imports", () => {
  const imported = listFiles(PACKAGE_SRC)
    .filter((file) => /\.tsx?$/.test(file) && !NOT_RUN_BY_SITES.test(relativePath(PACKAGE_SRC, file)))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, name]) => name));
  const needed = Object.keys(readManifest(PACKAGE_ROOT).devDependencies).filter((name) =>
    imported.includes(name),
  );
  const tools = toolRanges();

  expect(needed).toContain('webpack');
  expect(needed.filter((name) => !tools[name])).toEqual([]);
});

test('a new site lists at most 15 packages, and of the tools none for production', () => {
  const { dependencies, devDependencies } = siteManifest('site', { portico: 'a.tgz', tools: 'b.tgz' });

  expect(Object.keys({ ...dependencies, ...devDependencies }).length).toBeLessThanOrEqual(15);
  expect(Object.keys(toolRanges()).filter((name) => dependencies[name])).toEqual(['react', 'react-dom']);
});

test('the same tools give the same tarball, so an upgrade that changes none leaves it alone', async () => {
  const first = await packTools();

  expect(first.path).toMatch(/^vendor\/portico-tools-[\d.]+-[\da-f]{8}\.tgz$/);
  expect(await packTools()).toEqual(first);
});
