import { insertItem } from '../content/create';
import { type Fields, type Item, itemAt, itemByUid, type LocalRoles, reload } from '../content/items';
import { updateItem } from '../content/update';
import { restoreVersion } from '../history/versions';
import { runHooks } from '../hooks';
import { isRecord, own, readList } from '../http/params';
import { typeOf } from '../schema/types';
import { setLocalRoles } from '../security/audience';
import { getSetting } from '../settings/registry';
import type { Database } from '../store/database';
import type { Actor } from '../types';
import { recordTransition } from '../workflow/history';
import { saveExtras } from './extras';
import { ROOT_UID } from './layout';
import type { ImportedItem } from './read-item';
import type { Relation, StagedItem } from './stage';

function sharingOf(entry: unknown): Pick<Item, 'localRoles' | 'inheritsRoles'> {
  const { local_roles: roles, block } = isRecord(entry) ? entry : { local_roles: {}, block: false };
  const grants = Object.entries(isRecord(roles) ? roles : {}).map(([id, list]) => [
    id,
    readList(list, 'local_roles'),
  ]);
  return { localRoles: Object.fromEntries(grants) as LocalRoles, inheritsRoles: !block };
}

/** The item's fields with its relations among them, and the relations that its type has no field for. */
function withRelations(
  { site, db }: Actor,
  { item, relations }: StagedItem,
): { fields: Fields; others: Relation[] } {
  const schema = typeOf(site, item).fields;
  const fields = { ...item.fields };
  if (fields.language === '##DEFAULT##') fields.language = getSetting(site, 'plone.default_language');
  const others = relations.filter(({ attribute, target: exported }) => {
    const target = (exported === ROOT_UID && itemAt(db, '')?.uid) || exported;
    const kind = own(schema, attribute)?.kind;
    if (kind === 'relation') fields[attribute] = target;
    if (kind === 'relations') fields[attribute] = [...readList(fields[attribute], attribute), target];
    return kind !== 'relation' && kind !== 'relations';
  });
  return { fields, others };
}

/** The item that this one updates. An import never replaces one item with another. */
function counterpart(db: Database, { path, uid, type }: ImportedItem): Item | undefined {
  const existing = itemAt(db, path);
  if (existing && path !== '' && (existing.uid !== uid || existing.type !== type)) {
    throw new Error(`The site already has another item at ${path}. Rename or delete that one first.`);
  }
  const moved = existing ? undefined : itemByUid(db, uid);
  if (moved) throw new Error(`The site has this item at ${moved.path}, where the export has it at ${path}.`);
  return existing;
}

function folderFor(db: Database, { path }: ImportedItem): Item | undefined {
  if (path === '') return undefined;
  const parentPath = path.slice(0, path.lastIndexOf('/'));
  const parent = itemAt(db, parentPath);
  if (!parent) throw new Error(`Its folder ${parentPath || '/'} is neither in the export nor on the site.`);
  if (!parent.folderish) throw new Error(`It is inside ${parentPath}, which cannot hold items.`);
  return parent;
}

function overwrite(actor: Actor, existing: Item, given: ImportedItem & ReturnType<typeof sharingOf>): Item {
  const { db } = actor;
  updateItem(actor, existing, given.fields, 'Imported');
  db.run(
    'UPDATE items SET state = ?, layout = ?, modified = coalesce(?, modified) WHERE id = ?',
    given.state === undefined ? existing.state : given.state,
    given.layout ?? existing.layout,
    given.modified,
    existing.id,
  );
  if (given.history.length > 0) db.run('DELETE FROM transitions WHERE item = ?', existing.id);
  return setLocalRoles(db, reload(db, existing), given.localRoles, given.inheritsRoles);
}

/** Adds one item of an export to the site, or updates the one that it was imported as before. */
export function applyItem(actor: Actor, staged: StagedItem): 'added' | 'updated' {
  const { site, db } = actor;
  const { local_roles: sharing, ordering, ...metadata } = staged.metadata;
  const { fields, others } = withRelations(actor, staged);
  const given = { ...staged.item, ...sharingOf(sharing), fields };
  const existing = counterpart(db, given);
  const item = existing ? overwrite(actor, existing, given) : insertItem(actor, folderFor(db, given), given);
  for (const entry of given.history) recordTransition(db, item, entry);
  saveExtras(db, item, { kept: given.kept, metadata, relations: others });
  // An item that is there already keeps the history that it has here.
  if (existing) return 'updated';
  for (const version of staged.versions) restoreVersion(db, item, version);
  runHooks(site, 'created', actor, item);
  return 'added';
}
