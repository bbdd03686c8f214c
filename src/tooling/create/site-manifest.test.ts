import { readFileSync } from 'node:fs';
import { readManifest } from '../addons/manifest';
import { listFiles, relativePath } from '../files/paths';
import { PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';
import { siteManifest } from './site-manifest';

const NOT_RUN_BY_SITES = /\.test\.|^tooling\/(pack\/|plone\/|eslint\.ts)/;
const IMPORT = /(?:from |import |import\(|resolve\()'((?:@[\w.-]+\/)?\w[\w.-]*)[/']/g;

test("a new site lists every development package that Portico's source imports, each with a version", () => {
  const imported = listFiles(PACKAGE_SRC)
    .filter((file) => /\.tsx?$/.test(file) && !NOT_RUN_BY_SITES.test(relativePath(PACKAGE_SRC, file)))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(IMPORT)].map(([, name]) => name));
  const needed = Object.keys(readManifest(PACKAGE_ROOT).devDependencies).filter((name) =>
    imported.includes(name),
  );
  const { devDependencies } = siteManifest('site', 'portico.tgz');

  expect(needed).toContain('webpack');
  expect(needed.filter((name) => !devDependencies[name])).toEqual([]);
  expect(Object.keys(devDependencies).filter((name) => !devDependencies[name])).toEqual([]);
});
