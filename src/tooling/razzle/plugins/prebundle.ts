import { type Compiler, ExternalsPlugin, NormalModule, sources } from 'webpack';
import { readManifest } from '../../addons/manifest';
import { PACKAGE_ROOT } from '../../package-root';
import type { Build } from '../build';
import { BROWSER_GLOBAL, bundlePackages, NATIVE, type PackageFiles, PACKAGES_FILE } from '../package-bundles';
import { escapePattern } from '../source';

const NAME = 'PrebundlePlugin';

/** Matches the scripts of Portico's own dependencies, and captures the package's name. */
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
 * Has esbuild bundle Portico's own dependencies, which are four fifths of the code and need no loader. That takes it
 * a second, and webpack most of a cold build. Each package still runs only when it is first imported. It is not for
 * the browser's production bundle, which must be split and shaken.
 */
export class PrebundlePlugin {
  private last?: { key: string; assets: Array<[string, sources.Source]> };

  constructor(private readonly build: Build) {}

  private async assetsFor(packages: PackageFiles): Promise<Array<[string, sources.Source]>> {
    const key = JSON.stringify([...packages]);
    if (this.last?.key !== key) {
      const outputs = Object.entries(await bundlePackages(this.build, packages));
      this.last = { key, assets: outputs.map(([name, text]) => [name, new sources.RawSource(text)]) };
    }
    return this.last.assets;
  }

  apply(compiler: Compiler): void {
    const test = prebundledPattern();
    const loader = require.resolve('../loaders/prebundled');
    compiler.options.module.rules.push({ test, enforce: 'post', type: 'javascript/auto', loader });
    const externals =
      this.build.target === 'node'
        ? new ExternalsPlugin('commonjs', [...NATIVE, { 'portico-packages': `./${PACKAGES_FILE}` }])
        : new ExternalsPlugin('var', { 'portico-packages': BROWSER_GLOBAL });
    externals.apply(compiler);

    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
        const files = [...modules].flatMap((module) =>
          module instanceof NormalModule ? module.resource : [],
        );
        const packages: PackageFiles = new Map();
        for (const file of files.sort()) {
          const name = test.exec(file)?.[1]?.replace('\\', '/');
          if (name) packages.set(name, [...(packages.get(name) ?? []), file]);
        }
        for (const [name, source] of await this.assetsFor(packages)) compilation.emitAsset(name, source);
      });
    });
  }
}
