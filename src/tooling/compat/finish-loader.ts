import { fileOf } from './modules/lookup';

/** Adds the layer's own loader to the end of the generated list. */
export default function finishLoader(list: string): string {
  return [
    list,
    `import { finishVoltoConfig } from ${JSON.stringify(fileOf({ file: 'compat/finish' }))};`,
    "addonLoaders.push({ name: 'the Volto layer', load: finishVoltoConfig });",
  ].join('\n');
}
