import path from 'node:path';
import { type Configuration, HotModuleReplacementPlugin, SourceMapDevToolPlugin } from 'webpack';
import { readEnvironment } from '../../server/environment';
import { PACKAGE_SRC } from '../package-root';
import { PACKAGES_FILE } from '../razzle/package-bundles';
import { ReportPlugin } from './report';
import { RunServerPlugin } from './run-server';
import { turns } from './turns';

function usesPlone(): boolean {
  try {
    return !!readEnvironment(process.env).backendUrl;
  } catch {
    // The server names the bad variable when it starts.
    return false;
  }
}

/** A server that takes edits without a restart. */
export function developServer(config: Configuration): void {
  config.entry = { server: [require.resolve('./hot-server'), path.join(PACKAGE_SRC, 'entry/server.ts')] };
  config.optimization = { ...config.optimization, emitOnErrors: false };
  config.output = {
    ...config.output,
    hotUpdateChunkFilename: 'hot/[id].[fullhash].js',
    hotUpdateMainFilename: 'hot/[runtime].[fullhash].json',
  };
  // The embedded backend is a fifth of the server's code, and the variables stay as they are until the next start.
  if (usesPlone()) {
    const include = path.join(PACKAGE_SRC, 'backend/start.ts');
    config.module?.rules?.push({
      include,
      enforce: 'pre',
      loader: require.resolve('../razzle/loaders/empty'),
    });
  }
  config.devtool = false;
  config.plugins?.push(
    new SourceMapDevToolPlugin({
      filename: '[file].map',
      columns: false,
      noSources: true,
      exclude: PACKAGES_FILE,
      moduleFilenameTemplate: '[absolute-resource-path]',
    }),
    new HotModuleReplacementPlugin(),
    new ReportPlugin('server'),
    new RunServerPlugin(),
    turns.second,
  );
}
