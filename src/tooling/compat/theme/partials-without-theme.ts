import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sass from 'sass';
import type { Project } from '../../addons/project';
import { relativePath } from '../../files/paths';
import { writeText } from '../../files/text';
import { THEME_SRC } from './detect';
import { partialsOf, sassImports } from './insertion-points';

const MOST_MIXINS = 50;

/** Puts an empty mixin before `source` for each that it uses and nobody defines. Throws for any other error. */
function withMissingMixins(source: string, file: string, root: string): string {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- slow to load, and few sites need it here
  const sass = require('sass') as typeof Sass;
  const options = {
    url: pathToFileURL(file),
    loadPaths: [path.join(root, 'node_modules')],
    logger: sass.Logger.silent,
  };
  for (let mixins = '', count = 0; ; count++) {
    try {
      sass.compileString(mixins + source, options);
      return mixins + source;
    } catch (error) {
      const { sassMessage, span } = error as Sass.Exception;
      const name = sassMessage === 'Undefined mixin.' && /@include\s+([\w-]+)/.exec(span.text)?.[1];
      if (!name || count === MOST_MIXINS) throw error;
      mixins += `@mixin ${name}($arguments...) { @if false { @content; } }\n`;
    }
  }
}

/**
 * Add-ons leave it to the theme to load their `theme/_main.scss`. On a site with no theme add-on, each becomes a style
 * sheet of its own, with the usual widths and without the theme's mixins. One that needs more is left out, with a warning.
 */
export function sheetsWithoutTheme(project: Project): string[] {
  if (project.theme) return [];
  const variables = [...partialsOf(project, 'variables'), path.join(THEME_SRC, 'without-theme.scss')];
  return partialsOf(project, 'main').flatMap((partial, index) => {
    const file = path.join(project.root, `.cache/theme/main-${index}.scss`);
    try {
      writeText(file, withMissingMixins(sassImports([...variables, partial]), file, project.root));
      return [file];
    } catch (error) {
      const { sassMessage, span } = error as Partial<Sass.Exception>;
      if (!span) throw error;
      const name = relativePath(project.root, partial);
      console.warn(`Warning: ${name} is left out, since it needs a theme: ${sassMessage} (${span.text})`);
      return [];
    }
  });
}
