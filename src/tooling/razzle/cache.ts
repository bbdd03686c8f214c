import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type Configuration, version } from 'webpack';
import { isFile, listFiles } from '../files/paths';
import { PACKAGE_SRC } from '../package-root';
import type { Build } from './build';

const CONFIG_FOLDERS = ['razzle', 'dev', 'compat'];

/** A digest of what shapes the config, and with it the options of loaders, which webpack does not look at. */
function configDigest({ project }: Build): string {
  const files = [
    ...CONFIG_FOLDERS.flatMap((folder) => listFiles(path.join(PACKAGE_SRC, 'tooling', folder))),
    require.resolve('../swc'),
    path.join(project.root, 'razzle.config.js'),
    ...project.layers.map(({ root }) => path.join(root, 'razzle.extend.js')),
  ];
  const layers = project.layers.map(({ name, entry, loaders, manifest }) => [
    name,
    entry,
    loaders,
    manifest.portico,
  ]);
  const hash = createHash('sha1').update(
    JSON.stringify([version, layers, project.shadows, project.aliases, project.theme]),
  );
  for (const file of files.filter(isFile)) hash.update(readFileSync(file));
  return hash.digest('hex');
}

export function diskCache(build: Build): Configuration['cache'] {
  const { target, dev, fast, project } = build;
  return {
    type: 'filesystem',
    name: [target, dev ? 'development' : 'production', ...(fast ? ['fast'] : [])].join('-'),
    cacheDirectory: path.join(project.root, '.cache/webpack'),
    version: configDigest(build),
    // Writing the cache holds up the development server, so that waits for a real pause.
    idleTimeoutForInitialStore: 30_000,
    idleTimeoutAfterLargeChanges: 30_000,
    memoryCacheUnaffected: dev,
    // By default webpack traces its own files at every start, where its version says as much.
    buildDependencies: { defaultWebpack: [] },
  };
}
