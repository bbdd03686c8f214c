import postcss from 'postcss';
import { Compilation, type Compiler, sources } from 'webpack';
import { ownClassesIn, separateZones } from './zones';

const NAME = 'ZonesPlugin';

/** Keeps a Volto theme's CSS and Portico's apart, in the finished style sheets. */
export class ZonesPlugin {
  /** The last sheets and their results, since most rebuilds in development change no CSS. */
  private last = { input: '', output: new Map<string, string>() };

  apply(compiler: Compiler): void {
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      const stage = Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE;
      compilation.hooks.processAssets.tap({ name: NAME, stage }, (assets) => {
        const sheets = Object.entries(assets)
          .filter(([name]) => /^static\/css\/.*\.css$/.test(name))
          .map(([name, source]): [string, string] => [name, source.source().toString()]);
        for (const [name, css] of this.separate(sheets))
          compilation.updateAsset(name, new sources.RawSource(css));
      });
    });
  }

  private separate(sheets: Array<[name: string, css: string]>): Map<string, string> {
    const input = sheets.join();
    if (input !== this.last.input) {
      const parsed = sheets.map(([name, css]) => ({ name, root: postcss.parse(css, { from: name }) }));
      const ownClasses = new Set(parsed.flatMap(({ root }) => ownClassesIn(root)));
      const output = new Map(
        parsed.map(({ name, root }) => [name, separateZones(root, ownClasses).toString()]),
      );
      this.last = { input, output };
    }
    return this.last.output;
  }
}
