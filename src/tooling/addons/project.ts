import { realpathSync } from 'node:fs';
import path from 'node:path';
import { findModule, isFile } from '../files/paths';
import { PACKAGE_NAME, PACKAGE_ROOT, PACKAGE_SRC } from '../package-root';
import { discoverAddons, readAddon } from './discover';
import type { Layer } from './layer';
import { findLocalAddons } from './locate';
import { parseAddonRequest, readManifest } from './manifest';
import { MOVED } from './moved';
import { type Aliases, readPathMappings } from './path-mappings';
import { findShadows, type Shadow } from './shadows';
import { chooseTheme } from './theme-name';
import { readVoltoConfig } from './volto-config';

/** Everything that the build, Jest, ESLint and the commands need to know of a site. */
export interface Project {
  root: string;
  /** The enabled add-ons, in load order. */
  addons: Layer[];
  /** The add-ons and then the project itself: the one order of config, styles, shadows, catalogues and files. */
  layers: Layer[];
  /** The name of the add-on that is the site's Volto theme. */
  theme?: string;
  /** In load order: the last one of a target wins. */
  shadows: Shadow[];
  aliases: Aliases;
  warnings: string[];
}

const CORE_ALIASES: Aliases = {
  [`${PACKAGE_NAME}$`]: [path.join(PACKAGE_SRC, 'entry/index.ts')],
  [`${PACKAGE_NAME}/editing$`]: [path.join(PACKAGE_SRC, 'entry/editing.ts')],
  [`${PACKAGE_NAME}/testing$`]: [path.join(PACKAGE_SRC, 'entry/testing.tsx')],
  [`${PACKAGE_NAME}/src`]: [PACKAGE_SRC],
  ...Object.fromEntries(
    Object.entries(MOVED).map(([from, to]) => [`${PACKAGE_NAME}/src/${from}$`, [path.join(PACKAGE_SRC, to)]]),
  ),
};

export function readSite(root: string): Layer {
  if (!isFile(path.join(root, 'package.json'))) {
    throw new Error(
      `${root} has no package.json. Run this in a site, or make one with "portico create site DIR".`,
    );
  }
  const src = path.join(root, 'src');
  // In the checkout, src/config is Portico's own.
  const entry = root === PACKAGE_ROOT ? undefined : findModule(path.join(src, 'config'));
  return { name: 'the project', root, src, entry, loaders: [], manifest: readManifest(root) };
}

/** An add-on's name stands for its main module, and `name/x` for `x` in its source folder, else in its root. */
function aliasesOf({ name, root, src, entry }: Layer): Aliases {
  return { ...(entry && { [`${name}$`]: [entry] }), [name]: [src, root] };
}

/** The three names that Volto has for the project's own `src/`. */
function sourceAliases({ src }: Layer): Aliases {
  return { '~': [src], '@package': [src], '@root': [src] };
}

/** `also` names add-ons to take as enabled, after those that are. */
export function loadProject(folder: string, also: string[] = []): Project {
  const root = realpathSync(folder);
  const bare = readSite(root);
  const config = readVoltoConfig(root);
  for (const text of config.addons) parseAddonRequest(text, config.file ?? '');
  const listed = [...(bare.manifest.addons ?? []), ...config.addons];
  const site = { ...bare, manifest: { ...bare.manifest, addons: listed } };
  const mappings = { ...sourceAliases(site), ...readPathMappings(root) };
  const local = findLocalAddons(root, mappings);
  const { addons, warnings: cycles } = discoverAddons(site, local, also);
  const { theme, warnings: unused } = chooseTheme(site, addons, config);
  const { shadows, warnings: misses } = findShadows([...addons, site], addons);

  // Local add-ons that are not enabled can be imported too, as their own tests do.
  const importable = [...addons, ...[...local].map(([name, at]) => readAddon(name, at))];
  const own: Aliases = Object.assign({}, CORE_ALIASES, ...importable.map(aliasesOf));
  const mapped = Object.entries(mappings).filter(([key]) => !(key in own || `${key}$` in own));
  // The first match counts, so the most specific comes first.
  const aliases = [...Object.entries(own), ...mapped].sort(([a], [b]) => b.length - a.length);
  return {
    root,
    addons,
    layers: [...addons, site],
    theme,
    shadows,
    aliases: Object.fromEntries(aliases),
    warnings: [...cycles, ...unused, ...misses],
  };
}
