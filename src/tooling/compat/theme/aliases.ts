import path from 'node:path';
import type { Aliases } from '../../addons/path-mappings';
import type { Project } from '../../addons/project';
import { findVoltoTheme, THEME_SRC } from './detect';
import { writeInsertionPoint } from './insertion-points';

const SEMANTIC_THEMES = 'semantic-ui-less/themes';

/** The first match counts, and of its targets the first that has the file. */
function themeFolders(prefix: string): Aliases {
  return {
    [`${prefix}/pastanaga`]: [path.join(THEME_SRC, 'less/pastanaga'), `${SEMANTIC_THEMES}/default`],
    [`${prefix}/default/extras`]: [path.join(THEME_SRC, 'less/extras')],
    [prefix]: [SEMANTIC_THEMES],
  };
}

/** The names by which a theme's style sheets reach Volto's, and those of other add-ons. */
export function themeAliases(project: Project): Aliases {
  const config = findVoltoTheme(project)?.config ?? path.join(__dirname, '../styles/theme.config');
  return {
    '../../theme.config$': [config],
    '@plone/volto/theme$': [path.join(THEME_SRC, 'entry.ts')],
    '@plone/volto/theme.js$': [path.join(THEME_SRC, 'entry.ts')],
    ...themeFolders('volto-themes'),
    ...themeFolders('@plone/volto/../theme/themes'),
    addonsThemeCustomizationsVariables$: [writeInsertionPoint(project, 'variables')],
    addonsThemeCustomizationsMain$: [writeInsertionPoint(project, 'main')],
  };
}
