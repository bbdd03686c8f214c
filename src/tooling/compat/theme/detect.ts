import path from 'node:path';
import { shadowFolders } from '../../addons/layer';
import type { Project } from '../../addons/project';
import { findModule, isFile } from '../../files/paths';
import { PACKAGE_SRC } from '../../package-root';
import { ENTRY_SHADOW } from './asset-shadows';

export const THEME_SRC = path.join(PACKAGE_SRC, 'compat/theme');

export interface VoltoTheme {
  /** The script that imports the theme's style sheets. Volto calls it `@root/theme`. */
  entry: string;
  /** The `theme.config` that Semantic is compiled with. */
  config: string;
}

function findEntryShadow({ layers }: Project): string | undefined {
  const folders = layers.flatMap(shadowFolders);
  return folders.flatMap((folder) => findModule(path.join(folder, ENTRY_SHADOW)) ?? []).at(-1);
}

function findConfig({ root, addons, theme }: Project): string | undefined {
  const folders = [addons.find(({ name }) => name === theme)?.src, root];
  return folders.flatMap((folder) => (folder ? path.join(folder, 'theme/theme.config') : [])).find(isFile);
}

/** The Volto theme that a site uses, if any. Only then do its pages have Volto's markup. */
export function findVoltoTheme(project: Project): VoltoTheme | undefined {
  const shadow = findEntryShadow(project);
  const config = findConfig(project);
  if (!project.theme && !shadow && !config) return undefined;
  return {
    entry: shadow ?? findModule(path.join(project.root, 'src/theme')) ?? path.join(THEME_SRC, 'entry.ts'),
    // One folder up, Less would find it by `../../theme.config`, in place of a theme's own.
    config: config ?? path.join(THEME_SRC, 'less/default/theme.config'),
  };
}
