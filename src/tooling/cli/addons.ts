import path from 'node:path';
import { parseAddonRequest } from '../addons/manifest';
import { loadProject, type Project, readSite } from '../addons/project';
import { loadAsServerModule } from '../addons/server-module';
import type * as Trace from '../addons/trace-config';
import { findLacks, withNeeds } from '../compat/check';
import { relativePath } from '../files/paths';
import { tryAddon } from '../try/try-addon';

function section(title: string, lines: string[]): void {
  console.log(`${title}\n${(lines.length > 0 ? lines : ['none']).map((line) => `  ${line}`).join('\n')}\n`);
}

function overriding(names: string[]): string {
  return names.length > 1 ? ` (over ${names.slice(0, -1).join(', ')})` : '';
}

function loadOrder({ root, addons }: Project): string[] {
  return addons.map(({ name, loaders, manifest, root: folder }, index) => {
    const named = loaders.length > 0 ? `:${loaders.join(',')}` : '';
    return `${index + 1}. ${name}${named} ${manifest.version ?? ''} in ${relativePath(root, folder)}`;
  });
}

function shadowWinners({ root, shadows }: Project): string[] {
  return [...new Map(shadows.map((shadow) => [shadow.target, shadow])).values()].map(
    ({ target, file, owner }) => {
      const owners = shadows.filter((shadow) => shadow.target === target).map((shadow) => shadow.owner);
      return `${relativePath(root, target)}: ${owner}${overriding(owners)}, in ${relativePath(root, file)}`;
    },
  );
}

async function configAuthors(): Promise<string[]> {
  const bundle = await loadAsServerModule<typeof Trace>(require.resolve('../addons/trace-config'));
  return [...bundle.traceConfig()]
    .map(([key, names]) => `${key}: ${names.at(-1)}${overriding(names)}`)
    .sort();
}

/** Without a name, or with a path such as `.` or `src`, it checks the project with all of its add-ons. */
function check(listed: string | true): void {
  const root = process.cwd();
  const isProject =
    listed === true ||
    listed === readSite(root).manifest.name ||
    [root, path.join(root, 'src')].includes(path.resolve(listed));
  const name = isProject ? undefined : parseAddonRequest(listed, 'the command line').name;
  const project = loadProject(root, name ? [name] : []);
  const lacks = findLacks(name ? withNeeds(name, project) : project.layers, project);
  if (lacks.length > 0) throw new Error(lacks.map(({ message }) => message).join('\n'));
  console.log(`Portico has all that ${name ? `${name} imports` : 'the project and its add-ons import'}.`);
}

export async function addons(options: { check?: string | true; try?: string }): Promise<void> {
  if (options.try) return tryAddon(options.try);
  if (options.check) return check(options.check);
  const project = loadProject(process.cwd());
  section('Load order', loadOrder(project));
  section('Shadows', shadowWinners(project));
  section('Config keys, and who set them last', await configAuthors());
}
