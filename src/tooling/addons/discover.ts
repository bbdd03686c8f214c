import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../files/paths';
import { PACKAGE_ROOT } from '../package-root';
import type { Layer } from './layer';
import { findEntry, findInstalled, findLocalAddons } from './locate';
import { type AddonRequest, parseAddonRequest, readManifest } from './manifest';
import { orderAddons } from './order';

export function readAddon(name: string, folder: string): Layer {
  const root = realpathSync(folder);
  const manifest = readManifest(root);
  const entry = findEntry(root, manifest);
  const usual = path.join(root, 'src');
  const src = entry && !isInside(usual, entry) ? path.dirname(entry) : usual;
  return { name, root, src: existsSync(src) ? src : root, entry, loaders: [], manifest };
}

/** Older add-ons list Volto's text editor, whose place Portico's own takes. */
const BUILT_IN = /^(@plone\/)?volto-slate$/;

export function requestsOf({ root, manifest }: Layer): AddonRequest[] {
  return (manifest.addons ?? [])
    .map((text) => parseAddonRequest(text, path.join(root, 'package.json')))
    .filter(({ name }) => !BUILT_IN.test(name));
}

function requestsOfVariable(): AddonRequest[] {
  const listed = (process.env.ADDONS ?? '').split(';').filter((text) => text.trim());
  return listed.map((text) => parseAddonRequest(text, 'the ADDONS variable'));
}

/** The enabled add-ons in load order. One in `local` wins over an installed one, and that over one that Portico ships. */
export function discoverAddons(
  site: Layer,
  local: Map<string, string>,
  also: string[],
): { addons: Layer[]; warnings: string[] } {
  const found = new Map<string, Layer>();

  function needsOf(name: string, neededBy?: string): AddonRequest[] {
    const from = found.get(neededBy ?? '')?.root ?? site.root;
    const folder =
      local.get(name) ??
      findInstalled(name, site.root) ??
      findInstalled(name, from) ??
      findLocalAddons(PACKAGE_ROOT, {}).get(name);
    if (!folder) {
      const listed = neededBy
        ? `needed by the add-on "${neededBy}" but `
        : also.includes(name)
          ? ''
          : 'listed but ';
      throw new Error(
        `The add-on "${name}" is ${listed}not installed. ` +
          `Run "yarn add ${name}", or "yarn develop" if it is in mrs.developer.json.`,
      );
    }
    const addon = readAddon(name, folder);
    if (!addon.entry) {
      throw new Error(
        `The add-on "${name}" has no main module. Point "main" in ${folder}/package.json at one.`,
      );
    }
    found.set(name, addon);
    return requestsOf(addon);
  }

  const asked = also.map((text) => parseAddonRequest(text, 'the command line'));
  const { order, cycles } = orderAddons([...requestsOf(site), ...requestsOfVariable(), ...asked], needsOf);
  return {
    addons: order.map(({ name, loaders }) => ({ ...(found.get(name) as Layer), loaders })),
    warnings: cycles.map((cycle) => `Add-ons need each other: ${cycle.join(' → ')}. Each loads once.`),
  };
}
