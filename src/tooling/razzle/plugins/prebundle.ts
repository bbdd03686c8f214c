import { build, type Plugin } from 'esbuild';
import { type Compiler, ExternalsPlugin, NormalModule, sources } from 'webpack';
import { readManifest } from '../../addons/manifest';
import { relativePath } from '../../files/paths';
import { PACKAGE_ROOT } from '../../package-root';
import { escapePattern } from '../source';

const NAME = 'PrebundlePlugin';

export const PACKAGES_FILE = 'packages.js';

/** All else is bundled, so that a deployment needs only these two, which hold native code. */
const NATIVE = ['libsql', 'sharp'];

/** Matches the scripts of Portico's own dependencies. */
function prebundledPattern(): RegExp {
  // Icons are left to webpack, or each new one would restart the development server.
  const direct = Object.keys(readManifest(PACKAGE_ROOT).dependencies ?? {}).filter(
    (name) => name !== 'lucide-react',
  );
  // These hold the contexts of those above, so an add-on that imports one must get the same copy.
  const names = [...direct, 'react-aria', 'react-router', 'react-stately'].map((name) =>
    escapePattern(name).replace('/', '[\\\\/]'),
  );
  return new RegExp(
    String.raw`[\\/]node_modules[\\/](${names.join('|')})[\\/](?!.*node_modules).*\.[cm]?js$`,
  );
}

/**
 * Has esbuild bundle the server's packages, which are four fifths of its code and need no loader. That takes it a
 * second, and webpack most of a cold build. Each package still runs only when it is first imported.
 */
export class PrebundlePlugin {
  private last?: { entry: string; bundle: sources.Source };

  constructor(private readonly plugins: Plugin[]) {}

  private async bundle(entry: string, { context, options }: Compiler): Promise<sources.Source> {
    const { outputFiles } = await build({
      stdin: { contents: entry, resolveDir: context },
      absWorkingDir: context,
      bundle: true,
      write: false,
      platform: 'node',
      mainFields: ['module', 'main'],
      external: NATIVE,
      define: { 'process.env.NODE_ENV': JSON.stringify(options.mode) },
      // Node keeps a script's text in memory. Names stay, for stack traces.
      minifyWhitespace: options.mode === 'production',
      lineLimit: 200,
      logLevel: 'silent',
      plugins: this.plugins,
    });
    return new sources.RawSource(Buffer.from(outputFiles[0]?.contents ?? []));
  }

  apply(compiler: Compiler): void {
    const test = prebundledPattern();
    const loader = require.resolve('../loaders/prebundled');
    compiler.options.module.rules.push({ test, enforce: 'post', type: 'javascript/auto', loader });
    new ExternalsPlugin('commonjs', [...NATIVE, { 'portico-packages': `./${PACKAGES_FILE}` }]).apply(
      compiler,
    );

    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
        const files = [...modules].flatMap((module) =>
          module instanceof NormalModule ? module.resource : [],
        );
        const lines = files
          .filter((file) => test.test(file))
          .sort()
          .map(
            (file) =>
              `exports[${JSON.stringify(relativePath(compiler.context, file))}] = () => require(${JSON.stringify(file)});`,
          );
        const entry = lines.join('\n');
        if (this.last?.entry !== entry) this.last = { entry, bundle: await this.bundle(entry, compiler) };
        compilation.emitAsset(PACKAGES_FILE, this.last.bundle);
      });
    });
  }
}
