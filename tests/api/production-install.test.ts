import { findInstalled } from '../../src/tooling/addons/locate';
import { readManifest } from '../../src/tooling/addons/manifest';
import { PACKAGE_ROOT } from '../../src/tooling/package-root';

/** The installed folders of a package's dependencies, and of the peers that npm would install with it. */
function needsOf(folder: string) {
  const {
    dependencies,
    optionalDependencies,
    peerDependencies = {},
    peerDependenciesMeta,
  } = readManifest(folder);
  const peers = Object.keys(peerDependencies).filter((name) => !peerDependenciesMeta?.[name]?.optional);
  return [...Object.keys({ ...dependencies, ...optionalDependencies }), ...peers].flatMap(
    (name) => findInstalled(name, folder) ?? [],
  );
}

test('a production install holds neither Razzle nor what Razzle depends on', () => {
  const installed = new Set([PACKAGE_ROOT]);
  for (const folder of installed) for (const need of needsOf(folder)) installed.add(need);
  const razzle = findInstalled('razzle', PACKAGE_ROOT);
  const shared = [razzle, ...needsOf(razzle)].filter((folder) => installed.has(folder));

  expect(installed).toContain(findInstalled('router', findInstalled('express', PACKAGE_ROOT)));
  // The HTML sanitizer asks for the current versions of these two, which Razzle happens to accept too.
  expect(shared.map((folder) => readManifest(folder).name)).toEqual(['deepmerge', 'postcss']);
});
