import { readFileSync } from 'node:fs';
import path from 'node:path';
import { requestsOf } from '../addons/discover';
import type { Layer } from '../addons/layer';
import type { Project } from '../addons/project';
import { findShadows } from '../addons/shadows';
import { isFile, relativePath, SCRIPT } from '../files/paths';
import { mayExport } from './check/exports';
import { createResolver, findScript, packageOf, type Resolution, type Resolver } from './check/resolve';
import { requestsOfSheet, resolveInSheet, STYLE } from './check/sheets';
import { belongsTo } from './graph';
import { OTHER_PACKAGES } from './host-packages';
import { VOLTO_REQUEST } from './modules/lookup';
import { transform } from './transform/transform';

/** Something that an add-on or the project counts on, and a build would not find. */
export interface Lack {
  /** `volto` is a module or an export of Volto's that Portico does not have. */
  kind: 'volto' | 'package' | 'file' | 'export' | 'syntax' | 'shadow';
  /** The name of the add-on or project whose file it is. */
  owner: string;
  /** The importing file, from its owner's root. Absent for a shadow. */
  file?: string;
  /** For a package, what to install: its name, and the version that add-ons expect where that matters. */
  install?: string;
  /** A whole sentence. */
  message: string;
}

/** Style sheets that a build loads without an import, relative to a layer's source folder. */
const IMPLICIT_SHEETS = ['theme.css', 'theme/_variables.scss', 'theme/_main.scss'];

function describeMissing(request: string, { missing }: Resolution): Omit<Lack, 'owner'> {
  const bare = request.replace(/^~(?!\/)/, '');
  if (VOLTO_REQUEST.test(bare))
    return { kind: 'volto', message: `the file "${bare}", which Portico does not have.` };
  if (missing === 'file') return { kind: 'file', message: `the file "${request}", which does not exist.` };
  const name = packageOf(bare);
  const install = Object.hasOwn(OTHER_PACKAGES, name) ? `${name}@${OTHER_PACKAGES[name]}` : name;
  const message = `the package "${name}", which is not installed. Run "yarn add --dev ${install}".`;
  return { kind: 'package', install, message };
}

/** What one file lacks, and the files that it leads to. */
function inspect(file: string, owner: Layer, resolve: Resolver): { lacks: Lack[]; next: string[] } {
  const place = { owner: owner.name, file: relativePath(owner.root, file) };
  const lacks: Lack[] = [];
  const next: string[] = [];
  const add = (lack: Omit<Lack, 'owner'>): void =>
    void lacks.push({
      ...place,
      ...lack,
      message: `${owner.name} imports, in ${place.file}, ${lack.message}`,
    });
  function follow(request: string, found: Resolution): void {
    if (found.missing) add(describeMissing(request, found));
    if (found.file) next.push(found.file);
  }

  if (STYLE.test(file)) {
    for (const request of requestsOfSheet(readFileSync(file, 'utf8')))
      follow(request, resolveInSheet(request, file, resolve));
  } else if (SCRIPT.test(file)) {
    const result = transform(readFileSync(file, 'utf8'), file, owner);
    lacks.push(...result.lacks.map((message) => ({ ...place, kind: 'volto' as const, message })));
    for (const request of result.requests) {
      const found = resolve(request, file, findScript);
      follow(request, found);
      for (const name of result.names.get(request) ?? []) {
        if (found.file && !mayExport(found.file, name, resolve))
          add({ kind: 'export', message: `the export "${name}" of "${request}", which has no such export.` });
      }
    }
  }
  return { lacks, next };
}

/**
 * What a build would find missing for these layers. It follows scripts and style sheets from their main modules and
 * shadows, and from the files in `also`, so a file that nothing imports is passed over.
 */
export function findLacks(
  layers: Layer[],
  project: Project,
  also: string[] = [],
  resolve = createResolver(project),
): Lack[] {
  const lacks: Lack[] = [];
  // A set visits what is added to it on the way.
  const files = new Set(also);
  for (const layer of layers) {
    const { shadows, warnings } = findShadows([layer], project.addons);
    lacks.push(...warnings.map((message) => ({ kind: 'shadow' as const, owner: layer.name, message })));
    const sheets = IMPLICIT_SHEETS.map((name) => path.join(layer.src, name)).filter(isFile);
    for (const file of [layer.entry, ...shadows.map((shadow) => shadow.file), ...sheets]) {
      if (file) files.add(file);
    }
  }
  for (const file of files) {
    // Add-ons come first, since one may lie inside the project's `src/`.
    const owner = project.layers.find((layer) => belongsTo(layer, file));
    if (!owner) continue;
    try {
      const found = inspect(file, owner, resolve);
      lacks.push(...found.lacks);
      for (const next of found.next) files.add(next);
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      const name = relativePath(owner.root, file);
      const message = `${owner.name} has a syntax error in ${name}, or in a file that it imports: ${error.message}`;
      lacks.push({ kind: 'syntax', owner: owner.name, file: name, message });
    }
  }
  return [...new Map(lacks.map((lack) => [lack.message, lack])).values()];
}

/** One of a project's add-ons, and those that it needs. */
export function withNeeds(name: string, project: Project): Layer[] {
  const names = new Set([name]);
  const layers: Layer[] = [];
  for (const next of names) {
    const addon = project.addons.find((enabled) => enabled.name === next);
    if (!addon) continue;
    layers.push(addon);
    for (const need of requestsOf(addon)) names.add(need.name);
  }
  return layers;
}

/** One sentence for each lack of an add-on, or of those that it needs. */
export function checkAddon(name: string, project: Project): string[] {
  return findLacks(withNeeds(name, project), project).map(({ message }) => message);
}
