import { isRecord } from '../http/params';
import type { Transfer } from '../types';
import { defaultSetting, getSetting, setSetting } from './registry';

const isText = (value: unknown): value is string => typeof value === 'string';

function isTimeZone(value: unknown): boolean {
  try {
    return isText(value) && Boolean(new Intl.DateTimeFormat('en', { timeZone: value }));
  } catch {
    return false;
  }
}

/** What a record's value must be, judged by its default, if it is not. */
function expectation(name: string, standard: unknown, value: unknown): string | false {
  if (name === 'plone.portal_timezone') return !isTimeZone(value) && 'a time zone such as Europe/Berlin';
  if (Array.isArray(standard)) return !(Array.isArray(value) && value.every(isText)) && 'a list of texts';
  if (typeof standard === 'boolean') return typeof value !== 'boolean' && 'true or false';
  if (standard === 0) return !(Number.isSafeInteger(value) && Number(value) >= 0) && 'a whole number';
  if (typeof standard === 'number')
    return !(Number.isSafeInteger(value) && Number(value) > 0) && 'a whole number above 0';
  return value !== null && !isText(value) && 'text';
}

/** The settings that were changed, but for the mail password. Plone's format has no place for any. */
export const settingsTransfer: Transfer = {
  file: 'portico-settings.json',
  read({ site }, json) {
    if (!isRecord(json)) throw new Error('It must be an object.');
    for (const [name, value] of Object.entries(json)) {
      const standard = defaultSetting(site, name);
      if (standard === undefined) continue;
      const expected = expectation(name, standard, value);
      if (expected) throw new Error(`Its "${name}" must be ${expected}.`);
      setSetting(site, name, value);
    }
  },
  write: ({ site, db }) =>
    Object.fromEntries(
      db
        .column<string>("SELECT name FROM settings WHERE name <> 'plone.smtp_pass' ORDER BY name")
        .map((name) => [name, getSetting(site, name)]),
    ),
};
