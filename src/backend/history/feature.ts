import { briefOf } from '../catalog/brief';
import { type Fields, fieldsOf } from '../content/items';
import { serializeItem } from '../content/serialize';
import { FILE_VIEWS } from '../files/views';
import { runHooks } from '../hooks';
import { badRequest, notFound } from '../http/errors';
import { own, readInteger, readList } from '../http/params';
import { typeOf } from '../schema/types';
import { demand } from '../security/access';
import type { Call, Feature } from '../types';
import { historyEntries } from './entries';
import { PACKING_COLUMNS, packOldVersions } from './packing';
import { pruneAll, pruneVersions, VERSIONS_KEPT } from './prune';
import { replaceFields } from './replace-fields';
import {
  addVersion,
  closeVersion,
  newestVersion,
  readVersion,
  restoreVersion,
  VERSION_TABLES,
} from './versions';

/** These follow from the item's state and place. Going back to older text must not hide or move a page. */
const NOT_REVERTED = ['effective', 'expires', 'language'];

const FIRST_NOTE = 'First version';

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
  const [, view, ...rest] = segments;
  if (view === undefined)
    return serializeItem(call, { ...item, modified: time }, { fields, version: String(number) });
  const send = own(FILE_VIEWS, view);
  if (!send) throw notFound(`A version has no view "${view}".`);
  // An old file is for editors alone, so no shared cache may keep it, however public the item is.
  return send({ ...call, segments: rest, item: { ...item, gate: 'private' } }, fields);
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
  migrations: [VERSION_TABLES, PACKING_COLUMNS, packOldVersions],
  endpoints: [
    { method: 'GET', name: '@history', permission: 'CMFEditions: Access previous versions', handle: read },
    {
      method: 'PATCH',
      name: '@history',
      permission: 'CMFEditions: Revert to previous versions',
      handle: revert,
    },
  ],
  settings: { [VERSIONS_KEPT]: 0 },
  tidy: pruneAll,
  hooks: {
    created({ site, db, user, importing }, item, json) {
      // An import may have brought the item's history. The root's begins at its first change.
      if (!typeOf(site, item).versioned || item.parent === null || newestVersion(db, item) !== undefined)
        return;
      const note = typeof json?.changeNote === 'string' ? json.changeNote : '';
      addVersion(db, item, user.id, note || (importing ? 'Imported' : FIRST_NOTE));
    },
    updated({ site, db, user }, item, { before, note }) {
      closeVersion(db, item, before);
      if (!typeOf(site, item).versioned || fieldsOf(db, item).versioning_enabled === false) return;
      // An item from before its type had versions gets its first one now.
      if (newestVersion(db, item) === undefined) {
        const [actor = null] = readList(before.creators, 'creators');
        restoreVersion(db, item, { number: 0, actor, note: FIRST_NOTE, time: item.created, fields: before });
      }
      addVersion(db, item, user.id, note);
      pruneVersions(site, item);
    },
  },
};
