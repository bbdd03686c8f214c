import type { Project } from '../addons/project';

/** One of the two compilations. */
export interface Build {
  target: 'web' | 'node';
  dev: boolean;
  /** A production build for a local check: it works alike, but is neither minified nor precompressed. */
  fast: boolean;
  project: Project;
  outDir: string;
}
