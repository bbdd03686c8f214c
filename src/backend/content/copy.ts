import { can } from '../security/access';
import type { Actor } from '../types';
import { INITIAL_STATE } from '../workflow/definition';
import { isWorkingCopy } from '../working-copy/is-copy';
import { createItem } from './create';
import { childrenOf, fieldsOf, type Item } from './items';

/**
 * Copies an item under a free name, with what the actor may view inside it. Copies are the actor's own and
 * start out private, so that one cannot publish by pasting. `made` collects the copies, which are not copied again.
 */
export function copyItem(
  actor: Actor,
  item: Item,
  parent: Item,
  name: string,
  { children = true, made = new Set<number>() } = {},
): Item {
  const { db } = actor;

  function copy(original: Item, folder: Item, copyName: string): Item {
    const { type, layout, folderish, state, inheritsRoles } = original;
    const fields = fieldsOf(db, original);
    const given = {
      type,
      layout,
      folderish,
      inheritsRoles,
      fields,
      name: copyName,
      state: state && INITIAL_STATE,
    };
    const twin = createItem(actor, folder, given);
    made.add(twin.id);
    for (const child of children ? childrenOf(db, original) : []) {
      // A folder may be pasted into itself. The twin of a working copy would be a page, and get published as one.
      if (made.has(child.id) || isWorkingCopy(db, child)) continue;
      if (can(actor, 'View', child)) copy(child, twin, child.name);
    }
    return twin;
  }
  return copy(item, parent, name);
}
