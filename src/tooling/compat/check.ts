import type { Addon, Project } from '../addons/project';

/** What an add-on would lack, one line each. */
export function checkAddon(_addon: Addon, _project: Project): string[] | Promise<string[]> {
  throw new Error('Checking an add-on is not available yet.');
}
