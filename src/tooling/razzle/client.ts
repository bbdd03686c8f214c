import path from 'node:path';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import TerserPlugin from 'terser-webpack-plugin';
import { type Configuration, DefinePlugin } from 'webpack';
import { PACKAGE_ROOT } from '../package-root';
import type { Build } from './build';
import { ChunksPlugin } from './plugins/chunks';
import { PrecompressPlugin } from './plugins/precompress';
import { PublicFilesPlugin } from './plugins/public-files';

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8);

/** The first versions with `light-dark()`. They have layers and nesting too, so none of that is rewritten. */
const BROWSERS = { chrome: version(123), firefox: version(120), safari: version(17, 5) };

/** What is particular to the browser's bundle. */
export function adaptClient(config: Configuration, { dev, fast, outDir, project }: Build): void {
  const hash = dev ? '' : '.[contenthash:8]';
  const styles = `static/css/[name]${hash}.css`;
  const scripts = `static/js/[name]${hash}.js`;
  // With names, every visitor would download a table of them.
  const chunk = (pattern: string): string => (dev ? pattern : pattern.replace('[name]', '[id]'));
  config.output = { ...config.output, filename: scripts, chunkFilename: chunk(scripts) };
  config.plugins?.push(
    new ChunksPlugin(outDir),
    new MiniCssExtractPlugin({ filename: styles, chunkFilename: chunk(styles), ignoreOrder: true }),
    new PublicFilesPlugin(
      [PACKAGE_ROOT, ...project.layers.map(({ root }) => root)],
      path.join(outDir, 'public'),
    ),
    // Add-ons read variables in the browser too. They find only `settings.publicVariables`: any other may be a secret.
    new DefinePlugin({ 'process.env': '(globalThis.env ?? {})' }),
  );
  if (dev || fast) return;
  config.module?.rules?.push({
    test: /[\\/]react-router[\\/]dist[\\/].+\.mjs$/,
    loader: require.resolve('./loaders/shake-router'),
  });
  config.plugins?.push(new PrecompressPlugin());
  config.optimization = {
    ...config.optimization,
    minimize: true,
    minimizer: [
      new TerserPlugin({ minify: TerserPlugin.swcMinify, extractComments: false, parallel: false }),
      new TerserPlugin({
        test: /\.css$/,
        minify: TerserPlugin.lightningCssMinify,
        // Like a browser, it passes over a rule that it cannot read.
        terserOptions: { targets: BROWSERS, errorRecovery: true },
        extractComments: false,
        parallel: false,
      }),
    ],
  };
}
