import type { Layer } from './layer';
import type { VoltoConfig } from './volto-config';

type Place = [where: string, name: string | undefined];

export interface ChosenTheme {
  /** The name of an enabled add-on. */
  theme?: string;
  warnings: string[];
}

/** The add-on that is the site's Volto theme. As in Volto, the first of these places that names one counts. */
export function chooseTheme(site: Layer, addons: Layer[], config: VoltoConfig): ChosenTheme {
  const places: Place[] = [
    ['the THEME variable', process.env.THEME],
    [config.file ?? '', config.theme],
    ...addons.toReversed().map(({ name, manifest }): Place => [name, manifest.theme]),
    ['package.json', site.manifest.theme],
  ];
  const warnings: string[] = [];
  for (const [where, name] of places) {
    if (!name) continue;
    if (addons.some((addon) => addon.name === name)) return { theme: name, warnings };
    warnings.push(`The theme "${name}" in ${where} is not used: it is not among the enabled add-ons.`);
  }
  return { warnings };
}
