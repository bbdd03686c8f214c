import { briefOf } from '../catalog/brief';
import { type Fields, fieldsOf } from '../content/items';
import { serializeItem } from '../content/serialize';
import { runHooks } from '../hooks';
import { badRequest, notFound } from '../http/errors';
import { readInteger } from '../http/params';
import { typeOf } from '../schema/types';
import { demand } from '../security/access';
import type { Call, Feature } from '../types';
import { historyEntries } from './entries';
import { replaceFields } from './replace-fields';
import { addVersion, closeVersion, readVersion, VERSION_TABLES, versionsOf } from './versions';

/** These follow from the item's state and place. Going back to older text must not hide or move a page. */
const NOT_REVERTED = ['effective', 'expires', 'language'];

function versionNamed({ db, item }: Call, name: unknown): { number: number; time: number; fields: Fields } {
  const number = readInteger(name, 'version', -1);
  if (number < 0) throw badRequest("Property 'version' is required");
  const version = readVersion(db, item, number);
  if (!version) throw notFound(`This item has no version ${number}.`);
  return { ...version, fields: version.fields ?? fieldsOf(db, item) };
}

function read(call: Call): unknown {
  const { item, segments } = call;
  demand(call, 'View', item);
  if (segments.length === 0) return historyEntries(call);
  if (segments[0] === 'current') return serializeItem(call, item);
  const { number, time, fields } = versionNamed(call, segments[0]);
  return serializeItem(call, { ...item, modified: time }, { fields, version: String(number) });
}

function revert(call: Call): unknown {
  const { site, db, item, body } = call;
  demand(call, 'View', item);
  runHooks(site, 'beforeChange', call, item);
  const { number, fields } = versionNamed(call, body.version);
  replaceFields(call, item, fields, `Restored version ${number}`, NOT_REVERTED);
  return { message: `${briefOf(db, item).title || item.name} is back at version ${number}.` };
}

export const history: Feature = {
  name: 'history',
  migrations: [VERSION_TABLES],
  endpoints: [
    { method: 'GET', name: '@history', permission: 'CMFEditions: Access previous versions', handle: read },
    {
      method: 'PATCH',
      name: '@history',
      permission: 'CMFEditions: Revert to previous versions',
      handle: revert,
    },
  ],
  hooks: {
    created({ site, db, user, importing }, item, json) {
      // An import may have brought the item's history.
      if (!typeOf(site, item).versioned || (importing && versionsOf(db, item).length > 0)) return;
      const note = typeof json?.changeNote === 'string' ? json.changeNote : '';
      addVersion(db, item, user.id, note || (importing ? 'Imported' : 'First version'));
    },
    updated({ site, db, user }, item, { before, note }) {
      closeVersion(db, item, before);
      if (typeOf(site, item).versioned && fieldsOf(db, item).versioning_enabled !== false)
        addVersion(db, item, user.id, note);
    },
  },
};
