import path from 'node:path';
import { type Configuration, HotModuleReplacementPlugin, SourceMapDevToolPlugin } from 'webpack';
import { PACKAGE_SRC } from '../package-root';
import { PACKAGES_FILE } from '../razzle/package-bundles';
import { ReportPlugin } from './report';
import { RunServerPlugin } from './run-server';
import { turns } from './turns';

/** A server that takes edits without a restart. */
export function developServer(config: Configuration): void {
  config.entry = { server: [require.resolve('./hot-server'), path.join(PACKAGE_SRC, 'entry/server.ts')] };
  config.optimization = { ...config.optimization, emitOnErrors: false };
  config.output = {
    ...config.output,
    hotUpdateChunkFilename: 'hot/[id].[fullhash].js',
    hotUpdateMainFilename: 'hot/[runtime].[fullhash].json',
  };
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
