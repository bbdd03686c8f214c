import { rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import webpack, { type Configuration, type Stats } from 'webpack';
import { isFile } from '../files/paths';
import type { Build } from './build';
import { createRazzleConfig, type RazzlePaths } from './config';
import { describeProblems } from './problems';

export interface CompileOptions {
  fast?: boolean;
  /** In place of the project's `build/`. */
  outDir?: string;
}

interface LoadedRazzle {
  razzle: object;
  razzleOptions: object;
  plugins: unknown[];
  paths: RazzlePaths;
}

/** The webpack configs that `razzle build` would use in this folder, for the browser and for the server. */
async function createConfigs({ fast, outDir }: CompileOptions): Promise<Configuration[]> {
  process.env.NODE_ENV = 'production';
  const root = process.cwd();
  const fallback = isFile(path.join(root, 'razzle.config.js')) ? undefined : createRazzleConfig(root);
  const load = createRequire(__filename);
  const { razzle, razzleOptions, plugins, paths }: LoadedRazzle = await load(
    'razzle/config/loadRazzleConfig',
  )(webpack, fallback);
  if (outDir) Object.assign(paths, { appBuild: outDir, appBuildPublic: path.join(outDir, 'public') });
  const create = (target: Build['target']): Promise<Configuration> =>
    load('razzle/config/createConfigAsync')(target, 'prod', razzle, webpack, false, paths, plugins, {
      ...razzleOptions,
      fast,
    });
  return [await create('web'), await create('node')];
}

async function run(config: Configuration): Promise<void> {
  const compiler = webpack(config);
  const stats = (await promisify(compiler.run.bind(compiler))()) as Stats;
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasWarnings()) console.warn(describeProblems(stats, 'warnings'));
  if (stats.hasErrors()) throw new Error(describeProblems(stats, 'errors'));
}

/**
 * Builds the project in the current folder for production, and returns the folder of the result. This is
 * `razzle build` without its statistics and size reports, which take longer than a warm build.
 */
export async function compile(options: CompileOptions): Promise<string> {
  const configs = await createConfigs(options);
  const outDir = configs.at(-1)?.output?.path as string;
  rmSync(outDir, { recursive: true, force: true });
  for (const config of configs) await run(config);
  return outDir;
}
