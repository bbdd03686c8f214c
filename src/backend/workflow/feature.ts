import { urlOf } from '../content/address';
import { childrenOf, fieldsOf, type Item } from '../content/items';
import { isoTime } from '../content/time';
import { parseFields } from '../fields/parse';
import { refusal } from '../http/errors';
import { own, readFlag, readText } from '../http/params';
import { typeOf } from '../schema/types';
import { can } from '../security/access';
import type { Call, Feature, Json } from '../types';
import { isWorkingCopy } from '../working-copy/is-copy';
import { stateTitle, TRANSITIONS } from './definition';
import { HISTORY_TABLES, type HistoryEntry, historyOf } from './history';
import { changeState, transitionsOf } from './transition';

function presentEntry({ state, time, ...entry }: HistoryEntry): Json {
  return { ...entry, review_state: state, time: isoTime(time), title: stateTitle(state) };
}

function seesHistory(call: Call, item: Item): boolean {
  return (
    item.state !== null && (can(call, 'Request review', item) || can(call, 'Review portal content', item))
  );
}

function workflowOf(call: Call, item: Item): Json {
  const url = `${urlOf(call, item)}/@workflow`;
  const state = item.state ?? '';
  return {
    '@id': url,
    history: seesHistory(call, item) ? historyOf(call.db, item).map(presentEntry) : [],
    transitions: transitionsOf(call, item).map(([id, { title }]) => ({ '@id': `${url}/${id}`, title })),
    ...(item.parent !== null && { state: { id: state, title: stateTitle(state) } }),
  };
}

/** An item `inside` the addressed one that does not offer the transition is passed over, where Plone fails. */
function transit(call: Call, item: Item, action: string, inside = false): void {
  const { site, db, body } = call;
  const transition = transitionsOf(call, item).find(([id]) => id === action)?.[1];
  if (transition) {
    const given = {
      effective: body.effective ?? body.effectiveDate,
      expires: body.expires ?? body.expirationDate,
    };
    const dates = parseFields(call, typeOf(site, item), given, {}, fieldsOf(db, item));
    changeState(call, item, action, transition.to, readText(body.comment, 'comment', ''), dates);
  } else if (!inside) {
    // Asking for the state that it already has is no error, to someone who could have asked for the change.
    const asked = own(TRANSITIONS, action);
    if (asked?.to !== item.state || !can(call, asked.permission, item)) {
      throw refusal(400, 'WorkflowException', `You cannot make the transition "${action}" on ${item.path}.`);
    }
  }
  if (!readFlag(body.include_children)) return;
  for (const child of childrenOf(db, item)) {
    if (child.state !== null && !isWorkingCopy(db, child) && can(call, 'View', child))
      transit(call, child, action, true);
  }
}

function postTransition(call: Call): unknown {
  const [action] = call.segments;
  if (!action) throw refusal(400, 'BadRequest', 'Name the transition, as in @workflow/publish.');
  transit(call, call.item, action);
  return historyOf(call.db, call.item).map(presentEntry).at(-1) ?? {};
}

export const workflow: Feature = {
  name: 'workflow',
  migrations: [HISTORY_TABLES],
  expanders: { workflow: workflowOf },
  endpoints: [
    { method: 'GET', name: '@workflow', permission: 'View', handle: (call) => workflowOf(call, call.item) },
    { method: 'POST', name: '@workflow', permission: 'View', on: 'item', handle: postTransition },
  ],
};
