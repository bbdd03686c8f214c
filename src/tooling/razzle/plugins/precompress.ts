import { promisify } from 'node:util';
import zlib from 'node:zlib';
import { Compilation, type Compiler, sources } from 'webpack';

const NAME = 'PrecompressPlugin';
const gzip = promisify(zlib.gzip);
const brotli = promisify(zlib.brotliCompress);

/**
 * Adds a `.br` and a `.gz` to each script, style sheet and SVG, for the server to send as they are.
 * compression-webpack-plugin writes the same bytes, but takes three instances and adds about 0.4 s of CPU to a build.
 */
export class PrecompressPlugin {
  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE_TRANSFER;
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async (assets) => {
        const cache = compilation.getCache(NAME);
        const entryFiles = [...compilation.entrypoints.values()].flatMap((entry) => entry.getFiles());
        const texts = Object.entries(assets).filter(([name]) => /^static\/.*\.(js|css|svg)$/.test(name));
        await Promise.all(
          texts.map(async ([name, source]) => {
            // Brotli's best level takes ten times as long, which only what every visitor loads repays.
            const params = { [zlib.constants.BROTLI_PARAM_QUALITY]: entryFiles.includes(name) ? 11 : 7 };
            const [br, gz] = await cache.providePromise(name, cache.getLazyHashedEtag(source), () =>
              Promise.all([brotli(source.buffer(), { params }), gzip(source.buffer(), { level: 9 })]),
            );
            compilation.emitAsset(`${name}.br`, new sources.RawSource(br));
            compilation.emitAsset(`${name}.gz`, new sources.RawSource(gz));
          }),
        );
      });
    });
  }
}
