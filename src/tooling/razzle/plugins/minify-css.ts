import { transform } from 'lightningcss';
import { Compilation, type Compiler, sources } from 'webpack';

const NAME = 'MinifyCssPlugin';

const version = (major: number, minor = 0): number => (major << 16) | (minor << 8);

/** The first versions with `light-dark()`. They have layers and nesting too, so none of that is rewritten. */
const BROWSERS = { chrome: version(123), firefox: version(120), safari: version(17, 5) };

export function minifyCss(filename: string, code: Uint8Array): Buffer {
  // Like a browser, it passes over a rule that it cannot read.
  return Buffer.from(
    transform({ filename, code, minify: true, targets: BROWSERS, errorRecovery: true }).code,
  );
}

export class MinifyCssPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_SIZE;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
        for (const [name, source] of Object.entries(assets)) {
          if (!name.endsWith('.css')) continue;
          compilation.updateAsset(name, new sources.RawSource(minifyCss(name, source.buffer())));
        }
      });
    });
  }
}
