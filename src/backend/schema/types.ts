import type { Item } from '../content/items';
import { can } from '../security/access';
import type { Actor, Site } from '../types';
import type { ContentType } from './field';
import { defineType, PAGE } from './stock';

const STRUCTURAL = new Set(['Plone Site', 'LRF', 'LIF']);
const UNDECLARED = defineType('', PAGE, { addable: false });

/** An imported item of a type that the site does not declare is treated as a page, and keeps its other fields. */
export function typeOf(site: Site, { type }: Pick<Item, 'type'>): ContentType {
  return site.types.get(type) ?? { ...UNDECLARED, id: type, title: type };
}

/** The types that editors deal with, by title. */
export function listedTypes(site: Site): ContentType[] {
  return [...site.types.values()]
    .filter(({ id }) => !STRUCTURAL.has(id))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
}

/** Whether a folder takes new items of a type, whoever asks. */
export function accepts(site: Site, folder: Item, type: ContentType): boolean {
  return folder.folderish && (typeOf(site, folder).allowedTypes?.includes(type.id) ?? type.addable);
}

/** What is already on the site can be pasted even if nobody can add a new one, such as an imported Folder. */
export function acceptsPasted(site: Site, folder: Item, item: Item): boolean {
  return !STRUCTURAL.has(item.type) && (typeOf(site, folder).allowedTypes?.includes(item.type) ?? true);
}

export function addableTypes(actor: Actor, folder: Item): ContentType[] {
  if (!can(actor, 'Add portal content', folder)) return [];
  return listedTypes(actor.site).filter((type) => accepts(actor.site, folder, type));
}
