import path from 'node:path';
import type { Project } from '../../addons/project';
import { isFile } from '../../files/paths';
import { writeText } from '../../files/text';

type Point = 'variables' | 'main';

/** The `theme/_variables.scss` or `theme/_main.scss` of each add-on but the theme, and then the project's. */
export function partialsOf({ layers, theme }: Project, point: Point): string[] {
  return layers
    .filter(({ name }) => name !== theme)
    .map(({ src }) => path.join(src, `theme/_${point}.scss`))
    .filter(isFile);
}

export const sassImports = (files: string[]): string =>
  files.map((file) => `@import ${JSON.stringify(file.split(path.sep).join('/'))};\n`).join('');

/** Writes the Sass file through which a theme takes in those partials, and gives its path. Sass reads only files. */
export function writeInsertionPoint(project: Project, point: Point): string {
  const file = path.join(project.root, `.cache/theme/_${point}.scss`);
  writeText(file, sassImports(partialsOf(project, point)));
  return file;
}
