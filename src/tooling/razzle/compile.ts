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
export async function createConfigs({
  fast,
  outDir,
}: CompileOptions): Promise<Record<'client' | 'server', Configuration>> {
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
  return { client: await create('web'), server: await create('node') };
}

export async function runWebpack(config: Configuration): Promise<void> {
  const compiler = webpack(config);
  const stats = (await promisify(compiler.run.bind(compiler))()) as Stats;
  await promisify(compiler.close.bind(compiler))();
  if (stats.hasWarnings()) console.warn(describeProblems(stats, 'warnings'));
  if (stats.hasErrors()) throw new Error(describeProblems(stats, 'errors'));
}

/**
 * Builds the project in the current folder for production. This is
 * `razzle build` without its statistics and size reports, which take longer than a warm build.
 */
export async function compile(options: CompileOptions): Promise<void> {
  const { client, server } = await createConfigs(options);
  rmSync(server.output?.path as string, { recursive: true, force: true });
  await runWebpack(client);
  await runWebpack(server);
}
