import type { Configuration } from 'webpack';
import type { Build } from './build';
import { PrebundlePlugin } from './plugins/prebundle';

/** What is particular to the server's bundle. */
export function adaptServer(config: Configuration, build: Build): void {
  config.node = { __dirname: false, __filename: false };
  config.output = { ...config.output, chunkFilename: 'chunks/[name].js' };
  // ES modules come first, as in the browser, so that what is not used of them is left out.
  config.resolve = { ...config.resolve, mainFields: ['module', 'main'] };
  // Razzle leaves every package for Node to load.
  config.externals = [];
  config.plugins?.push(new PrebundlePlugin(build));
}
