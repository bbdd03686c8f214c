import { existsSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import path from 'node:path';
import type { Addon, Project } from '../addons/project';
import { findShadows } from '../addons/shadows';
import { relativePath } from '../files/paths';
import { PACKAGE_ROOT } from '../package-root';
import { ownFile, SCRIPT } from './graph';
import { transform } from './transform/transform';

const packageOf = (request: string): string => /^(@[^/]+\/)?[^/]+/.exec(request)?.[0] ?? request;

function isAvailable(request: string, importer: string, project: Project): boolean {
  const name = packageOf(request);
  if (isBuiltin(request) || name === '@plone/types' || name in project.aliases) return true;
  if (name === '@package' || name === '@root' || /^@(package|root)\//.test(name)) return true;
  return [importer, ...[project.root, PACKAGE_ROOT].map((root) => path.join(root, 'package.json'))]
    .flatMap((from) => createRequire(from).resolve.paths(name) ?? [])
    .some((folder) => existsSync(path.join(folder, name)));
}

/** What a build would find missing for an add-on: modules, exports, packages, and the targets of its shadows. */
export function checkAddon(addon: Addon, project: Project): string[] {
  const others = project.addons.filter(({ name }) => name !== addon.name);
  const { shadows, warnings } = findShadows(others, addon);
  const lacks = warnings.filter((warning) => warning.includes(` of ${addon.name} `));
  const own = shadows.filter(({ owner }) => owner === addon.name).map(({ file }) => file);
  // A set visits what is added to it on the way.
  const files = new Set([...(addon.entry ? [addon.entry] : []), ...own]);
  for (const file of files) {
    if (!SCRIPT.test(file)) continue;
    const result = transform(readFileSync(file, 'utf8'), file, addon);
    lacks.push(...result.lacks);
    for (const request of result.requests) {
      const next = ownFile(addon, file, request);
      if (next) files.add(next);
      else if (!request.startsWith('.') && !isAvailable(request, file, project)) {
        lacks.push(
          `${addon.name} imports, in ${relativePath(addon.root, file)}, the package "${packageOf(request)}", ` +
            `which is not installed. Run "yarn add --dev ${packageOf(request)}".`,
        );
      }
    }
  }
  return lacks;
}
