import { Compilation, type Compiler, ExternalsPlugin, NormalModule, sources } from 'webpack';
import { readManifest } from '../../addons/manifest';
import { catalogueRoots, languagesOf } from '../../i18n/merge';
import { PACKAGE_ROOT } from '../../package-root';
import type { Build } from '../build';
import { installDigest } from '../installed';
import { BROWSER_GLOBAL, bundlePackages, NATIVE, type PackageFiles, PACKAGES_FILE } from '../package-bundles';
import { escapePattern } from '../source';

const NAME = 'PrebundlePlugin';

type Assets = Array<[name: string, source: sources.Source]>;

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
  private last?: { key: string; assets: Assets };

  constructor(private readonly build: Build) {}

  private async bundle(packages: PackageFiles): Promise<Assets> {
    const outputs = Object.entries(await bundlePackages(this.build, packages));
    return outputs.map(([name, text]) => [name, new sources.RawSource(text)]);
  }

  private async assetsFor(compilation: Compilation, packages: PackageFiles): Promise<Assets> {
    const key = JSON.stringify([...packages]);
    if (this.last?.key !== key) {
      // The languages decide which of React Aria's strings are bundled.
      const languages = languagesOf(catalogueRoots(this.build.project));
      const etag = [key, languages, installDigest([...packages.values()].flat())].join();
      const assets = await compilation
        .getCache(NAME)
        .providePromise(PACKAGES_FILE, etag, () => this.bundle(packages));
      this.last = { key, assets };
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
      let assets: Promise<Assets> | undefined;
      // esbuild works while webpack generates its own code.
      compilation.hooks.finishModules.tap(NAME, (modules) => {
        const files = [...modules].flatMap((module) =>
          module instanceof NormalModule ? module.resource : [],
        );
        const packages: PackageFiles = new Map();
        for (const file of files.sort()) {
          const name = test.exec(file)?.[1]?.replace('\\', '/');
          if (name) packages.set(name, [...(packages.get(name) ?? []), file]);
        }
        assets = this.assetsFor(compilation, packages);
        // It is awaited below. Until then, a failure must not count as unhandled.
        assets.catch(() => {});
      });
      const stage = Compilation.PROCESS_ASSETS_STAGE_ADDITIONAL;
      compilation.hooks.processAssets.tapPromise({ name: NAME, stage }, async () => {
        for (const [name, source] of (await assets) ?? []) compilation.emitAsset(name, source);
      });
    });
  }
}
