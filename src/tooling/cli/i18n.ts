import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { readAddon } from '../addons/discover';
import type { Layer } from '../addons/layer';
import { findLocalAddons } from '../addons/locate';
import { readManifest } from '../addons/manifest';
import { loadProject } from '../addons/project';
import { isForVolto } from '../compat/detect';
import { relativePath } from '../files/paths';
import { writeText } from '../files/text';
import { extractMessages } from '../i18n/extract';
import { findLocales, localesFolder } from '../i18n/locales';
import { catalogueRoots, declaredMessages, mergeCatalogues } from '../i18n/merge';
import { planCatalogues } from '../i18n/plan';
import { quotedIn } from '../i18n/sources';
import { PACKAGE_ROOT } from '../package-root';

export interface I18nOptions {
  check?: boolean;
  complete?: boolean;
}

const shown = (file: string): string => relativePath(process.cwd(), file);

interface Package {
  layer: Layer;
  /** The roots of the packages whose catalogues lie under its own. */
  below: string[];
  /** The package itself, and for a site its add-ons. */
  layers: Layer[];
}

/** The site or add-on in a folder. */
function open(root: string): Package {
  const { name = root, main } = readManifest(root);
  if (main && root !== PACKAGE_ROOT) {
    const layer = readAddon(name, root);
    return { layer, below: [PACKAGE_ROOT], layers: [layer] };
  }
  const project = loadProject(root);
  const layer = { ...(project.layers.at(-1) as Layer), name };
  // Portico's own source declares every message that it uses.
  if (root === PACKAGE_ROOT) return { layer, below: [], layers: [] };
  return { layer, below: catalogueRoots(project).slice(0, -1), layers: project.layers };
}

function writeJson(root: string, below: string[]): void {
  for (const { folder, tag } of findLocales(root).catalogues) {
    const entries = [...mergeCatalogues([...below, root], tag)].sort(([a], [b]) => (a < b ? -1 : 1));
    writeText(
      path.join(localesFolder(root), `${folder}.json`),
      `${JSON.stringify(Object.fromEntries(entries), null, 2)}\n`,
    );
  }
}

/** Returns what is wrong with the package. */
function translate(root: string, { check, complete }: I18nOptions): string[] {
  const { layer, below, layers } = open(root);
  console.log(`${layer.name}\n  Extracting messages…`);
  const inherited = new Map(below.flatMap(declaredMessages).map((message) => [message.id, message]));
  const messages = extractMessages(layer, inherited);
  console.log(
    `  Found ${messages.size}. ${check ? 'Checking' : 'Updating'} the template and the catalogues…`,
  );
  const surroundings = { inherited, isQuoted: quotedIn(layers) };
  const { changes, coverage, mismatches } = planCatalogues(layer, messages, surroundings);
  // Volto checks no placeholders, so catalogues that come from it hold mismatches that others made.
  if (mismatches.length > 0 && !layers.some(isForVolto)) return mismatches;
  for (const mismatch of mismatches) console.warn(`  Warning: ${mismatch}`);

  const problems: string[] = [];
  for (const [file, text] of changes) {
    if (check) problems.push(`${shown(file)} is out of date. Run "yarn i18n".`);
    else writeText(file, text);
    if (!check) console.log(`  Wrote ${shown(file)}`);
  }
  for (const { file, tag, translated, total } of coverage) {
    console.log(
      `  ${tag}: ${translated} of ${total} (${total ? Math.floor((100 * translated) / total) : 100}%)`,
    );
    const lacking = complete && !/^en\b/.test(tag) && total - translated;
    if (lacking) problems.push(`${shown(file)} lacks ${lacking} of ${total} translations.`);
  }
  if (!check && coverage.length > 0) {
    console.log('  Generating locales/<lang>.json…');
    writeJson(root, below);
  }
  return problems;
}

/** This folder and the add-ons that belong to it. An add-on with a repository of its own is someone else's. */
function defaultFolders(): string[] {
  const root = process.cwd();
  const own = [...findLocalAddons(root, {}).values()].filter(
    (folder) => !existsSync(path.join(folder, '.git')),
  );
  return [...own, root];
}

export function i18n(folders: string[], options: I18nOptions): void {
  const roots = (folders.length > 0 ? folders : defaultFolders()).map((folder) => realpathSync(folder));
  const problems = roots.flatMap((root) => translate(root, options));
  if (problems.length > 0) throw new Error(problems.join('\n'));
}
