import path from 'node:path';
import type webpack from 'webpack';
import { loadProject } from '../addons/project';
import { PACKAGE_SRC } from '../package-root';
import type { Build } from './build';
import { combineExtenders } from './extenders';
import { adaptWebpack } from './webpack';

export interface RazzlePaths {
  appBuild: string;
  [name: string]: string;
}

interface WebpackHookArgs {
  env: Pick<Build, 'target' | 'dev'>;
  webpackConfig: webpack.Configuration;
  webpackObject: typeof webpack;
  options: { razzleOptions: { fast?: boolean } };
  paths: RazzlePaths;
}

function configure(root: string): object {
  const project = loadProject(root);
  for (const warning of project.warnings) console.warn(`Warning: ${warning}`);
  const extender = combineExtenders(project.layers);

  const portico = {
    // By now Razzle has read `.env`, which may name another.
    modifyOptions({ options }: Pick<WebpackHookArgs, 'options'>): object {
      process.env.HOST ||= '127.0.0.1';
      return options.razzleOptions;
    },
    modifyPaths: ({ paths }: { paths: RazzlePaths }): RazzlePaths => ({
      ...paths,
      appServerIndexJs: path.join(PACKAGE_SRC, 'entry/server.ts'),
      appClientIndexJs: path.join(PACKAGE_SRC, 'entry/client.tsx'),
      // Portico reads these itself. Razzle refuses comments in one, and a project that has both.
      appJsConfig: '',
      appTsConfig: '',
    }),
    modifyWebpackConfig: ({ env, webpackConfig, options, paths }: WebpackHookArgs): webpack.Configuration =>
      adaptWebpack(webpackConfig, {
        ...env,
        fast: !!options.razzleOptions.fast,
        project,
        outDir: paths.appBuild,
      }),
  };

  return {
    // Razzle's own fast refresh does not work with this React.
    options: { enableReactRefresh: false, disableWebpackbar: true, enableSourceMaps: false },
    plugins: extender.plugins([portico]),
    modifyWebpackConfig: ({ env: { target, dev }, webpackConfig, webpackObject }: WebpackHookArgs) =>
      extender.modify(webpackConfig, { target, dev }, webpackObject),
  };
}

/** What a project's `razzle.config.js` exports. */
export function createRazzleConfig(root: string): object {
  try {
    return configure(root);
  } catch (error) {
    // Razzle would blame razzle.config.js, and bury the message in a stack trace.
    console.error((error as Error).message);
    return process.exit(1);
  }
}
