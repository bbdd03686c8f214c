import { type BuildOptions, build as esbuild } from 'esbuild';
import { type Compiler, ExternalsPlugin, NormalModule, sources } from 'webpack';
import { readManifest } from '../../addons/manifest';
import { relativePath } from '../../files/paths';
import { PACKAGE_ROOT } from '../../package-root';
import type { Build } from '../build';
import { escapePattern } from '../source';
import { keepAriaLanguages } from './aria-languages';

const NAME = 'PrebundlePlugin';

export const PACKAGES_FILE = 'packages.js';
const BROWSER_GLOBAL = 'porticoPackages';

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

const PLATFORMS: Record<Build['target'], BuildOptions> = {
  // Node keeps a script's text in memory. Names stay, for stack traces.
  node: {
    platform: 'node',
    mainFields: ['module', 'main'],
    external: NATIVE,
    minifyWhitespace: true,
    lineLimit: 200,
  },
  web: { platform: 'browser', format: 'iife', globalName: BROWSER_GLOBAL },
};

/**
 * Has esbuild bundle Portico's own dependencies, which are four fifths of the code and need no loader. That takes it
 * a second, and webpack most of a cold build. Each package still runs only when it is first imported. It is not for
 * the browser's production bundle, which must be split and shaken.
 */
export class PrebundlePlugin {
  private last?: { entry: string; bundle: sources.Source };

  constructor(private readonly build: Build) {}

  private async bundle(entry: string): Promise<sources.Source> {
    const { target, dev, project } = this.build;
    const { outputFiles } = await esbuild({
      ...PLATFORMS[target],
      stdin: { contents: entry, resolveDir: project.root },
      absWorkingDir: project.root,
      bundle: true,
      write: false,
      define: { 'process.env.NODE_ENV': JSON.stringify(dev ? 'development' : 'production') },
      logLevel: 'silent',
      plugins: [keepAriaLanguages(project).esbuild],
    });
    return new sources.RawSource(Buffer.from(outputFiles[0]?.contents ?? []));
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

    const quote = JSON.stringify;
    const line = (file: string): string =>
      `exports[${quote(relativePath(compiler.context, file))}] = () => require(${quote(file)});`;
    compiler.hooks.thisCompilation.tap(NAME, (compilation) => {
      compilation.hooks.finishModules.tapPromise(NAME, async (modules) => {
        const files = [...modules].flatMap((module) =>
          module instanceof NormalModule ? module.resource : [],
        );
        const entry = files
          .filter((file) => test.test(file))
          .sort()
          .map(line)
          .join('\n');
        if (this.last?.entry !== entry) this.last = { entry, bundle: await this.bundle(entry) };
        compilation.emitAsset(PACKAGES_FILE, this.last.bundle);
      });
    });
  }
}
