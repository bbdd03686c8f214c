import path from 'node:path';
import { type BuildOptions, build as esbuild, type Plugin, transform } from 'esbuild';
import { relativePath } from '../files/paths';
import type { Build } from './build';
import { keepAriaLanguages } from './plugins/aria-languages';

/** Exports a function for each file of a package, by its path from the project, that runs it and gives its exports. */
export const PACKAGES_FILE = 'packages.js';
export const BROWSER_GLOBAL = 'porticoPackages';

/** All else is bundled, so that a deployment needs only these two, which hold native code. */
export const NATIVE = ['libsql', 'sharp'];

/** The files to bundle, by the name of their package. */
export type PackageFiles = Map<string, string[]>;

const quote = JSON.stringify;
// Node keeps a script's text in memory. Names stay, for stack traces.
const COMPACT = { minifyWhitespace: true, lineLimit: 200 };

const PLATFORMS: Record<Build['target'], BuildOptions> = {
  node: { platform: 'node', mainFields: ['module', 'main'], external: NATIVE, ...COMPACT },
  web: { platform: 'browser', format: 'iife', globalName: BROWSER_GLOBAL },
};

function optionsFor({ target, dev, project }: Build, ...plugins: Plugin[]): BuildOptions & { write: false } {
  return {
    ...PLATFORMS[target],
    absWorkingDir: project.root,
    bundle: true,
    write: false,
    define: { 'process.env.NODE_ENV': quote(dev ? 'development' : 'production') },
    logLevel: 'silent',
    plugins: [...plugins, keepAriaLanguages(project).esbuild],
  };
}

function indexOf(root: string, files: string[]): string {
  return files
    .map((file) => `exports[${quote(relativePath(root, file))}] = () => require(${quote(file)});`)
    .join('\n');
}

async function bundleTogether(build: Build, packages: PackageFiles): Promise<Record<string, string>> {
  const { root } = build.project;
  const stdin = { contents: indexOf(root, [...packages.values()].flat()), resolveDir: root };
  const { outputFiles } = await esbuild({ ...optionsFor(build), stdin });
  return { [PACKAGES_FILE]: outputFiles[0]?.text ?? '' };
}

/** A server that has no editor and no embedded backend then never reads four fifths of the code. */
async function bundleApart(build: Build, packages: PackageFiles): Promise<Record<string, string>> {
  const { root } = build.project;
  const outputOf = (name: string): string => `packages/${name.replace('/', '-')}`;
  const indexes: Plugin = {
    name: 'indexes',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^index:/ }, ({ path: id }) => ({ path: id.slice(6), namespace: 'index' }));
      onLoad({ filter: /./, namespace: 'index' }, ({ path: name }) => ({
        contents: indexOf(root, packages.get(name) ?? []),
        resolveDir: root,
      }));
    },
  };
  // esbuild splits only ES modules, and these cannot be required at once on every supported Node.
  const { outputFiles } = await esbuild({
    ...optionsFor(build, indexes),
    entryPoints: [...packages.keys()].map((name) => ({ in: `index:${name}`, out: outputOf(name) })),
    chunkNames: 'packages/shared-[hash]',
    outdir: root,
    format: 'esm',
    splitting: true,
  });
  const outputs: Record<string, string> = {};
  for (const { path: file, text } of outputFiles) {
    const { code } = await transform(text, { format: 'cjs', ...COMPACT });
    outputs[path.posix.join('packages', path.basename(file))] = code;
  }
  const index = [...packages].flatMap(([name, files]) =>
    files
      .map((file) => quote(relativePath(root, file)))
      .map((id) => `exports[${id}] = () => require('./${outputOf(name)}.js').default[${id}]();`),
  );
  return { ...outputs, [PACKAGES_FILE]: index.join('\n') };
}

/** The scripts to write, by their path in the build. */
export function bundlePackages(build: Build, packages: PackageFiles): Promise<Record<string, string>> {
  return (build.dev ? bundleTogether : bundleApart)(build, packages);
}
