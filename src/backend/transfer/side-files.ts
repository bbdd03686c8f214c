import { settingsTransfer } from '../settings/transfer';
import { getMeta, setMeta } from '../store/meta';
import type { Site, Transfer } from '../types';

/** Portlets belong to Plone's classic interface. They are only carried from an import to an export. */
const portlets: Transfer = {
  file: 'portlets.json',
  read: ({ db }, json) => setMeta(db, 'portlets', JSON.stringify(json)),
  write: ({ db }) => JSON.parse(getMeta(db, 'portlets') ?? '[]'),
};

/** The files beside `content/` that are read and written whole. Settings come last, and win over guesses. */
export function transfersOf({ features }: Site): Transfer[] {
  return [portlets, ...features.flatMap(({ transfer }) => transfer ?? []), settingsTransfer];
}
