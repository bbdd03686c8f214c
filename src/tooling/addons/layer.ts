import path from 'node:path';
import type { Manifest } from './manifest';

/** An add-on or the project: something that brings config, styles, shadows, translations and public files. */
export interface Layer {
  name: string;
  /** The real path of the folder with its `package.json`. */
  root: string;
  src: string;
  /** The module whose default export is its config loader. */
  entry?: string;
  /** Named exports that run after the default one. */
  loaders: string[];
  manifest: Manifest;
}

export function shadowFolders({ root, manifest }: Layer): string[] {
  const folders = manifest.customizationPaths ?? ['src/customizations', 'customizations'];
  return folders.map((folder) => path.join(root, folder));
}
