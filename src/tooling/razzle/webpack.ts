import path from 'node:path';
import ReactRefreshPlugin from '@pmmmwh/react-refresh-webpack-plugin';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import TerserPlugin from 'terser-webpack-plugin';
import webpack, { type Configuration } from 'webpack';
import type { Build } from './build';
import { ChunksPlugin } from './chunks-plugin';
import { createRules } from './rules';

/** Of Razzle's plugins, these do work that Portico wants. The others bake in variables or undo code splitting. */
const KEPT_PLUGINS = /^(HotModuleReplacementPlugin|StartServerPlugin|WatchIgnorePlugin|CopyPlugin)$/;

function adaptClient(config: Configuration, { dev, outDir }: Build): void {
  const hash = dev ? '' : '.[contenthash:8]';
  config.plugins?.push(
    new ChunksPlugin(outDir),
    new MiniCssExtractPlugin({
      filename: `static/css/[name]${hash}.css`,
      chunkFilename: `static/css/[name]${hash}.css`,
      ignoreOrder: true,
    }),
  );
  if (!dev) return;
  const entry = config.entry as { client: string[] };
  entry.client = entry.client.filter((file) => !file.includes('razzle-dev-utils'));
  config.plugins?.push(new ReactRefreshPlugin({ overlay: false }));
  process.env.PORTICO_DEV_ORIGIN = new URL(config.output?.publicPath as string).origin;
}

export function adaptWebpack(config: Configuration, build: Build): Configuration {
  const { target, dev, root } = build;
  const server = target === 'node';
  config.module = { ...config.module, rules: createRules(build) };
  config.resolve = { ...config.resolve, extensions: ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.json'] };
  config.plugins = [
    ...(config.plugins ?? []).filter((plugin) => plugin && KEPT_PLUGINS.test(plugin.constructor.name)),
    new webpack.DefinePlugin({ __SERVER__: server, __CLIENT__: !server, __DEVELOPMENT__: dev }),
  ];
  config.cache = {
    type: 'filesystem',
    name: `${target}-${dev ? 'dev' : 'prod'}`,
    cacheDirectory: path.join(root, '.cache/webpack'),
    buildDependencies: { tooling: [`${__dirname}/`] },
  };
  config.performance = false;
  config.optimization = {
    minimize: !dev && !server,
    minimizer: [
      new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false, parallel: false }),
    ],
  };
  if (server) {
    config.node = { __dirname: false, __filename: false };
    config.output = { ...config.output, chunkFilename: 'chunks/[name].js' };
    // All else is bundled, so that a deployment needs only these two, which hold native code.
    config.externals = { libsql: 'commonjs libsql', sharp: 'commonjs sharp' };
    config.ignoreWarnings = [{ module: /express[\\/]lib[\\/]view\.js/ }];
  } else {
    adaptClient(config, build);
  }
  return config;
}
