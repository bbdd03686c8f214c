import path from 'node:path';
import { distance } from 'fastest-levenshtein';
import { voltoShadowAdvice } from '../compat/shadow-advice';
import { voltoShadowNames } from '../compat/shadows';
import { isInside, listFiles, relativePath } from '../files/paths';
import { PACKAGE_NAME } from '../package-root';
import type { Layer } from './layer';

/** What can be shadowed: the files under `src`, as `customizations/<name>/…`. */
export type Source = Pick<Layer, 'name' | 'src'>;

export const NO_MODULE = /\.(test|spec|stories|d)\.\w+$|\.(md|txt|snap|diff|patch)$|(^|[\\/])README$/;

/** File names that many folders have, so that a namesake elsewhere is another thing. */
const COMMON_STEM = /^(index|view|edit|body|data|schema|sidebar|utils|messages|styles?)$/;

const MOST_TYPOS = 2;

const NO_SUCH_PART =
  "Portico's pages have no such part. Shadow the part that holds it, or add yours to a slot.";

const stemOf = (name: string): string => path.posix.parse(name).name.toLowerCase();
const folderOf = (name: string): string => path.posix.dirname(name).toLowerCase();

function modulesOf({ name, src }: Source): string[] {
  return listFiles(src)
    .filter((file) => !NO_MODULE.test(file) && !isInside(path.join(src, 'customizations'), file))
    .map((file) => `${name}/${relativePath(src, file)}`);
}

/** The name that was probably meant: the same but for a slip in its file or its folder, or the same file elsewhere. */
function likelyName(name: string, names: string[]): string | undefined {
  const [stem, folder] = [stemOf(name), folderOf(name)];
  const isLikely = (other: string): boolean =>
    stemOf(other) === stem
      ? !COMMON_STEM.test(stem) || distance(folderOf(other), folder) <= 1
      : folderOf(other) === folder && distance(stemOf(other), stem) <= MOST_TYPOS;
  return names.filter(isLikely).sort((a, b) => distance(a, name) - distance(b, name))[0];
}

/** Why the shadow at this path below `customizations/` replaces nothing, and what to do about it. */
export function adviceForDeadShadow(name: string, sources: Source[]): string {
  const nearest = (found: string | undefined): string | undefined =>
    found && `The nearest module is ${found}.`;
  const named = sources.find((source) => name.startsWith(`${source.name}/`));
  if (named) return nearest(likelyName(name, modulesOf(named))) ?? `${named.name} has no such file.`;
  const inVolto = voltoShadowNames(name);
  if (inVolto) return nearest(likelyName(name, inVolto)) ?? voltoShadowAdvice(name) ?? NO_SUCH_PART;
  const first = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0];
  if (/^@|^volto-/.test(name)) return `${first} is not an enabled add-on.`;
  const all = sources.flatMap(modulesOf);
  return (
    nearest(likelyName(`${PACKAGE_NAME}/${name}`, all)) ??
    `Neither Portico nor an enabled add-on has such a file.`
  );
}
