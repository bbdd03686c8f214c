import { own } from '../http/params';
import type { Site } from '../types';

export const SETTINGS_TABLE = 'CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT';

/** A record's stored value, or else the default that a feature gives it. */
export function getSetting<Value>({ db, features }: Site, name: string): Value {
  const stored = db.value<string>('SELECT value FROM settings WHERE name = ?', name);
  if (stored !== undefined) return JSON.parse(stored) as Value;
  return features
    .map(({ settings = {} }) => own(settings, name))
    .find((value) => value !== undefined) as Value;
}

export function setSetting({ db }: Site, name: string, value: unknown): void {
  db.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', name, JSON.stringify(value ?? null));
}

export function settingNames({ features }: Site): string[] {
  return [...new Set(features.flatMap(({ settings = {} }) => Object.keys(settings)))].sort();
}
