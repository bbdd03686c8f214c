import type { Configuration } from 'webpack';

/** What is particular to the server's bundle. */
export function adaptServer(config: Configuration): void {
  config.node = { __dirname: false, __filename: false };
  config.output = { ...config.output, chunkFilename: 'chunks/[name].js' };
  // ES modules come first, as in the browser, so that what is not used of them is left out.
  config.resolve = { ...config.resolve, mainFields: ['module', 'main'] };
  // All else is bundled, so that a deployment needs only these two, which hold native code.
  config.externals = [{ libsql: 'commonjs libsql', sharp: 'commonjs sharp' }];
  config.ignoreWarnings = [{ module: /express[\\/]lib[\\/]view\.js/ }];
}
