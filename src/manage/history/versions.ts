import type { HistoryEntry } from '../../api/types/management';
import { joinPath, withQuery } from '../../api/urls';
import type { Translate } from '../../i18n/translate';

export type Version = HistoryEntry & { version: number };

/** The entries that are versions, the latest first. */
export function versionsIn(history: HistoryEntry[] = []): Version[] {
  return history
    .filter((entry): entry is Version => entry.version !== undefined)
    .sort((a, b) => b.version - a.version);
}

/** The backend counts from 0, and its own notes in the history use those numbers. */
export const versionName = (number: number, t: Translate): string =>
  t({ id: 'Version {number}' }, { number });

export const actorOf = ({ actor }: HistoryEntry): string => actor.fullname || actor.username || actor.id;

export const diffPath = (path: string, one?: number, two?: number): string =>
  withQuery(joinPath(path, 'diff'), { one, two });
