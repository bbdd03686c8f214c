import { own } from '../http/params';
import type { Site } from '../types';

export const SETTINGS_TABLE = 'CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT';

/** Undefined for a record that no feature declares. */
export function defaultSetting({ features }: Site, name: string): unknown {
  return features.map(({ settings = {} }) => own(settings, name)).find((value) => value !== undefined);
}

export function getSetting<Value>(site: Site, name: string): Value {
  const stored = site.db.value<string>('SELECT value FROM settings WHERE name = ?', name);
  return (stored === undefined ? defaultSetting(site, name) : JSON.parse(stored)) as Value;
}

export function setSetting({ db }: Site, name: string, value: unknown): void {
  db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', name, JSON.stringify(value ?? null));
}
