import { urlOf } from '../content/address';
import { isoTime } from '../content/time';
import { own } from '../http/params';
import { displayName, userUrl } from '../people/directory';
import { can } from '../security/access';
import type { Call, Json } from '../types';
import { stateTitle, TRANSITIONS } from '../workflow/definition';
import { historyOf } from '../workflow/history';
import { versionsOf } from './versions';

type Entry = Json & { actor: string | null; time: number };

function transitionEntries(call: Call): Entry[] {
  const { db, item } = call;
  if (!can(call, 'Request review', item) && !can(call, 'Review portal content', item)) return [];
  return historyOf(db, item).map(({ action, actor, comments, state, time }) => ({
    type: 'workflow',
    action: action ?? 'Create',
    transition_title: action === null ? 'Create' : (own(TRANSITIONS, action)?.title ?? action),
    review_state: state,
    state_title: stateTitle(state),
    comments,
    actor,
    time,
  }));
}

function versionEntries(call: Call): Entry[] {
  const { db, item } = call;
  const mayRevert = can(call, 'CMFEditions: Revert to previous versions', item);
  return versionsOf(db, item).map(({ number, actor, note, time }) => ({
    '@id': `${urlOf(call, item)}/@history/${number}`,
    type: 'versioning',
    action: 'Edited',
    transition_title: 'Edited',
    version: number,
    may_revert: mayRevert,
    comments: note,
    actor,
    time,
  }));
}

/** The addressed item's versions and changes of state, newest first. */
export function historyEntries(call: Call): Json[] {
  return [...transitionEntries(call), ...versionEntries(call)]
    .sort((first, second) => first.time - second.time)
    .reverse()
    .map(({ actor, time, ...entry }) => {
      const id = actor ?? '';
      return {
        ...entry,
        time: isoTime(time),
        actor: { '@id': userUrl(call, id), id, username: id, fullname: displayName(call.db, id) },
      };
    });
}
