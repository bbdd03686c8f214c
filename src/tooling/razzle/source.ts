import type { Project } from '../addons/project';
import { PACKAGE_ROOT } from '../package-root';

export function escapePattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** Matches the files of packages that are taken as they are. Portico and the add-ons ship source, wherever they are. */
export function packagePattern({ layers }: Project): RegExp {
  const roots = [PACKAGE_ROOT, ...layers.map(({ root }) => root)].map(escapePattern).join('|');
  return new RegExp(String.raw`^(?!(?:${roots})(?!.*[\\/]node_modules[\\/])[\\/]).*[\\/]node_modules[\\/]`);
}
