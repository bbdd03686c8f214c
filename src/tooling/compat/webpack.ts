import path from 'node:path';
import { type Configuration, NormalModuleReplacementPlugin, type RuleSetRule } from 'webpack';
import type { Layer } from '../addons/layer';
import { SCRIPT } from '../files/paths';
import type { Build } from '../razzle/build';
import { voltoAliases } from './aliases';
import { isForVolto } from './detect';
import { belongsTo, isBarrel } from './graph';
import { REMIX_SHEET } from './icons/remix';
import { SEARCH_SETUP, SETUP } from './list-loader';
import { fileOf } from './modules/lookup';
import { needsOf } from './needs';
import { SEMANTIC_COMPONENT, SEMANTIC_SHEET } from './styles/semantic';

function layerRules(owner: Layer, standIns: boolean): RuleSetRule[] {
  const include = (file: string): boolean => belongsTo(owner, file);
  return [
    {
      test: SCRIPT,
      include,
      enforce: 'pre',
      loader: require.resolve('./transform/loader'),
      options: { owner, standIns },
    },
    // Or an index would hand visitors the editing code that it lists beside the views.
    { include: (file) => include(file) && isBarrel(file), sideEffects: false },
    {
      test: /[\\/]icons[\\/].*\.svg$/,
      include,
      issuer: SCRIPT,
      type: 'javascript/auto',
      loader: require.resolve('./icons/loader'),
    },
  ];
}

/** Gives every package a React that still knows `defaultProps` and `findDOMNode`. */
function olderReact(): NormalModuleReplacementPlugin {
  const folder = fileOf({ file: 'compat/react' });
  return new NormalModuleReplacementPlugin(/^(react-dom|react\/jsx(-dev)?-runtime)$/, (resource) => {
    if (resource.context === folder || /node_modules[\\/]react-dom([\\/]|$)/.test(resource.context)) return;
    resource.request = path.join(folder, `${path.basename(resource.request)}.ts`);
  });
}

/** Adds the compatibility layer to a build that has code written for Volto, and leaves any other as it is. */
export function adaptForVolto(config: Configuration, { project, target }: Build): void {
  const layers = project.layers.filter(isForVolto);
  if (layers.length === 0) return;
  const standIns = project.layers.at(-1)?.manifest.portico?.missingImports === 'warn';
  // An export that another package lacks is then undefined, and a warning.
  if (standIns && config.module) config.module.strictExportPresence = false;
  config.module?.rules?.push(
    ...layers.flatMap((layer) => layerRules(layer, standIns)),
    { include: [SETUP, SEARCH_SETUP], sideEffects: true },
    {
      include: fileOf({ file: 'config/addons.ts' }),
      enforce: 'post',
      loader: require.resolve('./list-loader'),
      options: needsOf(project),
    },
  );
  if (target === 'web') {
    config.module?.rules?.push(
      { test: SEMANTIC_COMPONENT, loader: require.resolve('./styles/component-loader') },
      { test: SEMANTIC_SHEET, enforce: 'pre', loader: require.resolve('./styles/sheet-loader') },
      { include: REMIX_SHEET, enforce: 'pre', loader: require.resolve('./icons/remix-loader') },
    );
  }
  config.plugins?.push(olderReact());
  // Part of rc-time-picker. It tries a name that only another bundler knew, and then the right one.
  config.ignoreWarnings = [...(config.ignoreWarnings ?? []), { module: /component-classes/ }];
  Object.assign(config.resolve?.alias ?? {}, voltoAliases(project));
}
