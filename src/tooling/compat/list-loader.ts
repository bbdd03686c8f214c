import { fileOf } from './modules/lookup';

export const SETUP = fileOf({ file: 'compat/setup.ts' });

/**
 * Puts the layer's defaults before the generated list of add-ons, and its own loader at the end. An add-on cannot
 * import the defaults itself: through a shadow, its main module may run before there is a registry to add them to.
 */
export default function listLoader(list: string): string {
  return [
    `import ${JSON.stringify(SETUP)};`,
    list,
    `import { finishVoltoConfig } from ${JSON.stringify(fileOf({ file: 'compat/finish' }))};`,
    "addonLoaders.push({ name: 'the Volto layer', load: finishVoltoConfig });",
  ].join('\n');
}
