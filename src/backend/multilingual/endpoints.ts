import { findItem, urlOf } from '../content/address';
import { ancestorsOf, type Item, parentOf } from '../content/items';
import { navigationRoot } from '../frame/navigation-root';
import { refusal } from '../http/errors';
import { readText } from '../http/params';
import { Reply } from '../http/reply';
import { can } from '../security/access';
import type { Call, Endpoint, Json } from '../types';
import {
  LANGUAGE_ROOT,
  languageOf,
  linkFault,
  linkTranslations,
  translationInto,
  translationsOf,
  unlinkTranslation,
} from './translations';

const MANAGE = 'plone.app.multilingual: Manage Translations';

function refuse(message: string): never {
  throw refusal(400, 'BadRequest', message);
}

export function listTranslations(call: Call, item: Item): Json {
  const { db } = call;
  const link = { '@id': `${urlOf(call, item)}/@translations` };
  const root = navigationRoot(db, item);
  if (root.type !== LANGUAGE_ROOT) return link;
  const visible = (items: Item[]): Item[] => items.filter((other) => can(call, 'View', other));
  const roots = visible([root, ...translationsOf(db, root)]);
  return {
    ...link,
    items: visible(translationsOf(db, item)).map((other) => ({
      '@id': urlOf(call, other),
      language: languageOf(db, other),
    })),
    root: Object.fromEntries(roots.map((other) => [languageOf(db, other), urlOf(call, other)])),
  };
}

/** Links `item` to the one that a request names by its address or UID. */
export function linkTo(call: Call, item: Item, reference: string): void {
  const other = findItem(call, reference);
  if (!other || !can(call, 'View', other)) refuse(`There is no item "${reference}".`);
  const fault = linkFault(call.db, item, other);
  if (fault) refuse(fault);
  linkTranslations(call.db, item, other);
}

function link(call: Call): Reply {
  linkTo(call, call.item, readText(call.body.id, 'id'));
  return new Reply(201, {}, { location: urlOf(call, call.item) });
}

function unlink({ db, item, body }: Call): void {
  const language = readText(body.language, 'language');
  if (item.type === LANGUAGE_ROOT) refuse('The folders of languages cannot be unlinked.');
  const other = languageOf(db, item) === language ? item : translationInto(db, item, language);
  unlinkTranslation(db, other ?? refuse(`This item has no translation into "${language}".`));
}

/** The folder for a new translation: the translation of the nearest folder that has one. */
function locate(call: Call): Json {
  const { db, item, query } = call;
  const language = readText(query.get('target_language'), 'target_language');
  const folders = item.type === LANGUAGE_ROOT ? [item] : ancestorsOf(db, item).reverse();
  const place = folders
    .map((folder) => translationInto(db, folder, language))
    .find((folder) => folder?.folderish && can(call, 'View', folder));
  return { '@id': urlOf(call, place ?? parentOf(db, item)) };
}

export const TRANSLATION_ENDPOINTS: Endpoint[] = [
  {
    method: 'GET',
    name: '@translations',
    permission: 'View',
    handle: (call) => listTranslations(call, call.item),
  },
  { method: 'POST', name: '@translations', permission: MANAGE, on: 'item', handle: link },
  { method: 'DELETE', name: '@translations', permission: MANAGE, on: 'item', handle: unlink },
  { method: 'GET', name: '@translation-locator', permission: MANAGE, on: 'item', handle: locate },
];
