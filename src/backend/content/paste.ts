import { runHooks } from '../hooks';
import { badRequest, refusal, unauthorized } from '../http/errors';
import { readList } from '../http/params';
import { acceptsPasted } from '../schema/types';
import { can, demand } from '../security/access';
import type { Call, Endpoint } from '../types';
import { findItem, urlOf } from './address';
import { copyItem } from './copy';
import { type Item, parentOf, reload } from './items';
import { moveItem } from './move';
import { pastedName } from './names';

function copyHere(call: Call, source: Item): Item {
  return copyItem(call, source, call.item, pastedName(call.db, call.item, source.name));
}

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
  return references.flatMap((reference) => findItem(call, reference) ?? []);
}

function pasteEndpoint(name: string, paste: (call: Call, source: Item) => Item): Endpoint {
  function handle(call: Call): unknown {
    const { site, db, user, item: folder } = call;
    if (!can(call, 'Add portal content', folder)) {
      throw user.id === null ? unauthorized() : refusal(403, 'Forbidden', 'You cannot add items here.');
    }
    return sourcesOf(call).map((found) => {
      // An earlier source may have taken this one along.
      const source = reload(db, found);
      demand(call, 'View', source);
      if (!acceptsPasted(site, folder, source))
        throw badRequest(`An item of the type "${source.type}" cannot be pasted here.`);
      return { source: urlOf(call, found), target: urlOf(call, paste(call, source)) };
    });
  }
  return { method: 'POST', name, permission: 'View', on: 'folder', handle };
}

export const PASTE_ENDPOINTS = [pasteEndpoint('@copy', copyHere), pasteEndpoint('@move', moveHere)];
