import path from 'node:path';
import type { Aliases } from '../addons/path-mappings';
import type { Project } from '../addons/project';
import { themeAliases } from './theme/aliases';

/** The names that Volto's bundler knows beside packages. The build and `--check` both resolve by them. */
export function voltoAliases(project: Project): Aliases {
  const projectSource = [path.join(project.root, 'src')];
  return {
    ...themeAliases(project),
    '@package': projectSource,
    '@root': projectSource,
  };
}
