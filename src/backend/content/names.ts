import { transliterate } from 'transliteration';
import { badRequest } from '../http/errors';
import { LIMITS } from '../limits';
import type { Database } from '../store/database';
import { type Item, itemAt } from './items';

/** An item of one of these names would hide a view or one of the frontend's screens. */
const RESERVED = new Set(
  'add contents controlpanel delete edit ics_view layout login logout resolveuid search sharing sitemap view'.split(
    ' ',
  ),
);

/** For Latin letters only: in other scripts, a mark makes another letter. */
export function withoutAccents(text: string): string {
  return text
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}+/giu, '')
    .normalize('NFC');
}

/** A name for an address, from a title or the name of a file. Plone takes only ASCII, so an export must too. */
export function slugOf(text: string): string {
  return transliterate(text.slice(0, 1000))
    .toLowerCase()
    .replace(/['"]/g, '')
    .replace(/[^\w.]+/g, '-')
    .replace(/^([-._]|aq_)+/, '')
    .slice(0, 100)
    .replace(/[-._]+$/, '');
}

/** Why a name cannot be part of a path at all, if it cannot. */
function nameFault(name: string): string | undefined {
  if (name.length > LIMITS.nameLength) return `An id can have at most ${LIMITS.nameLength} characters.`;
  if (!/^[\w~,.$()@ -]+$/.test(name) || /^([_@ ]|aq_|\.\.?$|VirtualHost)|(__| )$/.test(name)) {
    return `The id "${name}" is not valid. Use the letters a to z, digits, "-", "_" and ".", and start with a letter or digit.`;
  }
  return undefined;
}

function isTaken(db: Database, parent: Item, name: string): boolean {
  return RESERVED.has(name) || itemAt(db, `${parent.path}/${name}`) !== undefined;
}

export function checkName(db: Database, parent: Item, name: string): void {
  const fault = nameFault(name);
  if (fault) throw badRequest(fault);
  if (isTaken(db, parent, name)) throw badRequest(`The id "${name}" is reserved or already in use here.`);
}

/** `name`, or the first of `name-1`, `name-2` … that is free. A file's extension stays at the end. */
export function freeName(db: Database, parent: Item, name: string): string {
  const [, stem, extension = ''] = /^(.*?)(\.\w{1,4})?$/s.exec(name) ?? [];
  let candidate = name;
  for (let count = 1; isTaken(db, parent, candidate); count += 1) candidate = `${stem}-${count}${extension}`;
  return candidate;
}

/** The name that Zope gives to what is pasted beside an item of the same name. */
export function pastedName(db: Database, parent: Item, name: string): string {
  const stem = name.replace(/^copy\d*_of_/, '').slice(0, LIMITS.nameLength - 16);
  let candidate = name;
  for (let count = 1; isTaken(db, parent, candidate); count += 1) {
    candidate = `copy${count === 1 ? '' : count}_of_${stem}`;
  }
  return candidate;
}
