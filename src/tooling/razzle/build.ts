import path from 'node:path';

/** Portico's own folder: the checkout, or the installed package. */
export const PACKAGE_ROOT = path.resolve(__dirname, '../../..');

/** One of the two compilations. */
export interface Build {
  target: 'web' | 'node';
  dev: boolean;
  /** The project's folder. */
  root: string;
  outDir: string;
}
