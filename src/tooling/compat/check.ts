import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import { requestsOf } from '../addons/discover';
import type { Layer } from '../addons/layer';
import type { Project } from '../addons/project';
import { findShadows } from '../addons/shadows';
import { relativePath, SCRIPT } from '../files/paths';
import { PACKAGE_ROOT } from '../package-root';
import { ownFile } from './graph';
import { OTHER_PACKAGES } from './host-packages';
import { transform } from './transform/transform';

const packageOf = (request: string): string => /^(@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? request;

function isAvailable(request: string, importer: string, project: Project): boolean {
  const name = packageOf(request);
  if (isBuiltin(request) || Object.hasOwn(project.aliases, name)) return true;
  if (/^@(package|root)(\/|$)|^@plone\/types$/.test(name)) return true;
  return [importer, ...[project.root, PACKAGE_ROOT].map((root) => path.join(root, 'package.json'))]
    .flatMap((from) => createRequire(from).resolve.paths(name) ?? [])
    .some((folder) => existsSync(path.join(folder, name)));
}

function describeMissing(request: string): string {
  if (request.startsWith('.')) return `the file "${request}", which its package does not hold.`;
  const name = packageOf(request);
  const wanted = Object.hasOwn(OTHER_PACKAGES, name) ? `${name}@${OTHER_PACKAGES[name]}` : name;
  return `the package "${name}", which is not installed. Run "yarn add --dev ${wanted}".`;
}

function lacksOf(addon: Layer, project: Project): string[] {
  const { shadows, warnings: lacks } = findShadows([addon], project.addons);
  // A set visits what is added to it on the way.
  const files = new Set([...(addon.entry ? [addon.entry] : []), ...shadows.map(({ file }) => file)]);
  for (const file of files) {
    if (!SCRIPT.test(file)) continue;
    const result = transform(readFileSync(file, 'utf8'), file, addon);
    lacks.push(...result.lacks);
    for (const request of result.requests) {
      const next = ownFile(addon, file, request);
      if (next) files.add(next);
      else if (request.startsWith('.') || !isAvailable(request, file, project))
        lacks.push(
          `${addon.name} imports, in ${relativePath(addon.root, file)}, ${describeMissing(request)}`,
        );
    }
  }
  return lacks;
}

/** What a build would find missing for one of a project's add-ons, and for those that it needs. */
export function checkAddon(name: string, project: Project): string[] {
  const names = new Set([name]);
  const lacks: string[] = [];
  for (const next of names) {
    const addon = project.addons.find((enabled) => enabled.name === next);
    if (!addon) continue;
    lacks.push(...lacksOf(addon, project));
    for (const need of requestsOf(addon)) names.add(need.name);
  }
  return lacks;
}
