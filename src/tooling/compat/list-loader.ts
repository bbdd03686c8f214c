import type { LoaderContext } from 'webpack';
import { fileOf } from './modules/lookup';
import type { Needs } from './needs';

export const SETUP = fileOf({ file: 'compat/setup.ts' });
export const SEARCH_SETUP = fileOf({ file: 'compat/search/setup.ts' });

const quote = JSON.stringify;

/** A project's routes read the registry as they load, so they are required only once the other loaders have run. */
function adopt(how: string, file: string | undefined): string[] {
  const load = `(config) => ${how}(config, require(${quote(file)}).default)`;
  return file
    ? [
        `import { ${how} } from ${quote(fileOf({ file: 'compat/project' }))};`,
        `addonLoaders.push({ name: 'the project', load: ${load} });`,
      ]
    : [];
}

/**
 * Puts the layer's defaults before the generated list of add-ons, and its own loader at the end. An add-on cannot
 * import the defaults itself: through a shadow, its main module may run before there is a registry to add them to.
 */
export default function listLoader(this: LoaderContext<Needs>, list: string): string {
  // What a site needs follows from files that webpack does not watch for this module.
  this.cacheable(false);
  const { reducers, routes, search, shadowedEdits } = this.getOptions();
  return [
    `import ${quote(SETUP)};`,
    search ? `import ${quote(SEARCH_SETUP)};` : '',
    list,
    `import { hostAsForeign } from ${quote(fileOf({ file: 'compat/shadowed-edits' }))};`,
    `addonLoaders.unshift({ name: 'the Volto layer', load: (config) => hostAsForeign(config, ${quote(shadowedEdits)}) });`,
    ...adopt('adoptReducers', reducers),
    ...adopt('adoptRoutes', routes),
    `import { finishVoltoConfig } from ${quote(fileOf({ file: 'compat/finish' }))};`,
    "addonLoaders.push({ name: 'the Volto layer', load: finishVoltoConfig });",
  ].join('\n');
}
