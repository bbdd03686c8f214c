import path from 'node:path';
import type { Aliases } from '../addons/path-mappings';
import type { Project } from '../addons/project';

/** The names that Volto's bundler knows beside packages. The build and `--check` both resolve by them. */
export function voltoAliases(project: Project): Aliases {
  const projectSource = [path.join(project.root, 'src')];
  return {
    '../../theme.config$': [path.join(__dirname, 'styles/theme.config')],
    'volto-themes': ['semantic-ui-less/themes'],
    '@package': projectSource,
    '@root': projectSource,
  };
}
