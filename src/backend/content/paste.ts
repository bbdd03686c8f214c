import { runHooks } from '../hooks';
import { badRequest, refusal, unauthorized } from '../http/errors';
import { readList } from '../http/params';
import { LIMITS } from '../limits';
import { acceptsPasted } from '../schema/types';
import { can, demand } from '../security/access';
import type { Call, Endpoint } from '../types';
import { findItem, urlOf } from './address';
import { copyItem } from './copy';
import { type Item, parentOf, reload, subtree, WITHIN } from './items';
import { moveItem } from './move';
import { pastedName } from './names';

/** Checks what it can of all the sources, and gives the function that pastes one. */
type Paster = (call: Call, sources: Item[]) => (source: Item) => Item;

const copier: Paster = (call, sources) => {
  const { db, item: folder } = call;
  let total = 0;
  for (const { path } of sources) {
    total += db.value<number>(`SELECT count(*) FROM items WHERE ${WITHIN}`, ...subtree(path)) ?? 0;
    if (total > LIMITS.copiedItems)
      throw badRequest(`One request can copy at most ${LIMITS.copiedItems} items. Copy them in parts.`);
  }
  const made = new Set<number>();
  return (source) => copyItem(call, source, folder, pastedName(db, folder, source.name), { made });
};

const mover: Paster = (call) => (source) => moveHere(call, source);

function moveHere(call: Call, source: Item): Item {
  if (!can(call, 'Delete objects', parentOf(call.db, source))) {
    throw refusal(
      403,
      'Forbidden',
      `Moving ${source.path} needs the permission "Delete objects" on its folder.`,
    );
  }
  runHooks(call.site, 'beforeChange', call, source);
  if (source.parent === call.item.id) return source;
  return moveItem(call, source, call.item, pastedName(call.db, call.item, source.name));
}

function sourcesOf(call: Call): Item[] {
  const references = readList(call.body.source, 'source');
  if (references.length === 0) throw badRequest("Property 'source' is required");
  // As in Plone, what is gone is passed over, and the answer lists what was pasted.
  const found = [...new Set(references)].flatMap((reference) => findItem(call, reference) ?? []);
  return [...new Map(found.map((item) => [item.id, item])).values()];
}

function pasteEndpoint(name: string, paster: Paster): Endpoint {
  function handle(call: Call): unknown {
    const { site, db, user, item: folder } = call;
    if (!can(call, 'Add portal content', folder)) {
      throw user.id === null ? unauthorized() : refusal(403, 'Forbidden', 'You cannot add items here.');
    }
    const sources = sourcesOf(call);
    const paste = paster(call, sources);
    return sources.map((found) => {
      // An earlier source may have taken this one along.
      const source = reload(db, found);
      demand(call, 'View', source);
      if (!acceptsPasted(site, folder, source))
        throw badRequest(`An item of the type "${source.type}" cannot be pasted here.`);
      return { source: urlOf(call, found), target: urlOf(call, paste(source)) };
    });
  }
  return { method: 'POST', name, permission: 'View', on: 'folder', handle };
}

export const PASTE_ENDPOINTS = [pasteEndpoint('@copy', copier), pasteEndpoint('@move', mover)];
