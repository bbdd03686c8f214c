import { rmSync } from 'node:fs';
import path from 'node:path';
import type { Configuration } from 'webpack';
import { type Build, PACKAGE_ROOT } from './build';
import { adaptWebpack } from './webpack';

interface RazzlePaths {
  appBuild: string;
  [name: string]: string;
}

interface WebpackHookArgs {
  env: { target: Build['target']; dev: boolean };
  webpackConfig: Configuration;
  paths: RazzlePaths;
}

/** What a project's `razzle.config.js` exports. */
export function createRazzleConfig(root: string): object {
  process.env.HOST ||= '127.0.0.1';
  return {
    // Razzle's own fast refresh does not work with this React: `webpack.ts` adds one that does.
    options: {
      enableReactRefresh: false,
      disableWebpackbar: true,
      enableSourceMaps: false,
      staticCssInDev: true,
    },
    modifyPaths: ({ paths }: { paths: RazzlePaths }): RazzlePaths => ({
      ...paths,
      appServerIndexJs: path.join(PACKAGE_ROOT, 'src/entry/server.ts'),
      appClientIndexJs: path.join(PACKAGE_ROOT, 'src/entry/client.tsx'),
    }),
    modifyWebpackConfig({ env, webpackConfig, paths }: WebpackHookArgs): Configuration {
      // Razzle would start an earlier build's server before the new one is written.
      if (env.dev && env.target === 'node') rmSync(path.join(paths.appBuild, 'server.js'), { force: true });
      return adaptWebpack(webpackConfig, { ...env, root, outDir: paths.appBuild });
    },
  };
}
