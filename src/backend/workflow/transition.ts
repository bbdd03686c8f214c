import { type Fields, fieldsOf, type Item, reload } from '../content/items';
import { saveFields } from '../content/save-fields';
import { isoTime } from '../content/time';
import { runHooks } from '../hooks';
import { own } from '../http/params';
import { can } from '../security/access';
import type { Actor } from '../types';
import { isWorkingCopy } from '../working-copy/is-copy';
import { INITIAL_STATE, STATES, type Transition, TRANSITIONS } from './definition';
import { recordTransition } from './history';

/** The transitions that this user can make now. An imported state that is unknown here has those of a new item. */
export function transitionsOf(actor: Actor, item: Item): Array<[id: string, transition: Transition]> {
  if (item.state === null) return [];
  const exits = (own(STATES, item.state) ?? STATES[INITIAL_STATE])?.exits ?? [];
  // A working copy's text goes public by being checked in.
  const barred = isWorkingCopy(actor.db, item) ? 'published' : undefined;
  return Object.entries(TRANSITIONS).filter(
    ([id, { to, permission }]) => exits.includes(id) && to !== barred && can(actor, permission, item),
  );
}

/** Puts an item into a state, unchecked. What is published without a date is effective from now. */
export function changeState(
  actor: Actor,
  item: Item,
  action: string,
  state: string,
  comments = '',
  dates: Fields = {},
): Item {
  const { site, db, user } = actor;
  const time = Date.now();
  const fields = { ...fieldsOf(db, item), ...dates };
  if (state === 'published') fields.effective ||= isoTime(time);
  db.run('UPDATE items SET state = ? WHERE id = ?', state, item.id);
  recordTransition(db, item, { action, actor: user.id, comments, state, time });
  runHooks(site, 'transitioned', actor, saveFields(site, item, fields));
  return reload(db, item);
}
