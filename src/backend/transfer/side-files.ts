import { isRecord } from '../http/params';
import { getSetting, setSetting, settingNames } from '../settings/registry';
import { getMeta, setMeta } from '../store/meta';
import type { Site, Transfer } from '../types';

/** Portlets belong to Plone's classic interface. They are only carried from an import to an export. */
const portlets: Transfer = {
  file: 'portlets.json',
  read: ({ db }, json) => setMeta(db, 'portlets', JSON.stringify(json)),
  write: ({ db }) => JSON.parse(getMeta(db, 'portlets') ?? '[]'),
};

function kindOf(value: unknown): string {
  return Array.isArray(value) ? 'list' : typeof value;
}

/** Plone's format has no place for settings, and Plone passes over this file. The mail password stays behind. */
const settings: Transfer = {
  file: 'portico-settings.json',
  read({ site }, json) {
    if (!isRecord(json)) throw new Error('It must be an object.');
    for (const name of settingNames(site).filter((known) => known in json)) {
      const current = getSetting(site, name);
      if (current !== null && json[name] !== null && kindOf(current) !== kindOf(json[name])) {
        throw new Error(`Its "${name}" must be a ${kindOf(current)}.`);
      }
      setSetting(site, name, json[name]);
    }
  },
  write: ({ site, db }) =>
    Object.fromEntries(
      db
        .column<string>("SELECT name FROM settings WHERE name <> 'plone.smtp_pass' ORDER BY name")
        .map((name) => [name, getSetting(site, name)]),
    ),
};

/** The files beside `content/` that are read and written whole. */
export function transfersOf({ features }: Site): Transfer[] {
  return [settings, portlets, ...features.flatMap(({ transfer }) => transfer ?? [])];
}
