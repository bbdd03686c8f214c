import path from 'node:path';
import { type Configuration, NormalModuleReplacementPlugin } from 'webpack';
import type { Build } from '../../razzle/build';
import { isForVolto } from '../detect';
import { fileOf } from '../modules/lookup';
import { SEMANTIC_SHEET } from '../styles/semantic';
import { findAssetShadows } from './asset-shadows';
import { findVoltoTheme, THEME_SRC } from './detect';
import type { ListOptions } from './list-loader';
import { sheetsWithoutTheme } from './partials-without-theme';
import { ReplacementPlugin } from './replacement-plugin';
import { replacementsFor } from './replacements';

/** Adds to a build with Volto code what themes need, and Volto's markup if it has a theme. */
export function adaptForTheme(config: Configuration, { project, target }: Build): void {
  if (!project.layers.some(isForVolto)) return;
  const theme = findVoltoTheme(project);
  const sheets = (): string[] => [...(theme ? [theme.entry] : []), ...sheetsWithoutTheme(project)];
  const list: ListOptions = {
    before: ['setup.ts', ...(theme ? ['setup-markup.ts'] : [])].map((name) => path.join(THEME_SRC, name)),
    after: target === 'web' ? sheets() : [],
  };
  config.module?.rules?.push(
    { include: [...list.before, ...list.after, path.join(THEME_SRC, 'entry.ts')], sideEffects: true },
    {
      include: fileOf({ file: 'config/addons.ts' }),
      enforce: 'post',
      loader: require.resolve('./list-loader'),
      options: list,
    },
  );
  const assets = findAssetShadows(project.layers);
  config.plugins?.push(
    new ReplacementPlugin(replacementsFor(project, !!theme), project.shadows),
    new NormalModuleReplacementPlugin(/^data:|\.svg$/, (resource) => {
      resource.request = assets.get(resource.request) ?? resource.request;
    }),
  );
  if (!theme || target !== 'web') return;
  // The theme compiles all of Semantic itself.
  config.module?.rules?.push({ test: SEMANTIC_SHEET, loader: require.resolve('./no-sheet-loader') });
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- it needs a tool that older sites do not list
  const { ZonesPlugin } = require('./zones-plugin') as typeof import('./zones-plugin');
  config.plugins?.push(new ZonesPlugin());
}
