import fs from 'node:fs';
import path from 'node:path';
import type { Migration, Site } from '../types';

/** Raise this with any release that adds a migration or changes the folder's layout. */
export const FORMAT = 2;
const FORMAT_FILE = 'format.json';
export const DATABASE_FILE = 'site.db';

function newerError(dataDir: string, detail: string): Error {
  return new Error(
    `The data in ${dataDir} was written by a newer version of Portico (${detail}). ` +
      'It has not been changed. Upgrade Portico to open it.',
  );
}

/** The folder's format, read without opening the database: even a reader may write to SQLite's files. */
export function readFormat(dataDir: string): number | undefined {
  const file = path.join(dataDir, FORMAT_FILE);
  if (!fs.existsSync(file)) return undefined;
  const format = Number(/"format"\s*:\s*(\d+)/.exec(fs.readFileSync(file, 'utf8'))?.[1]);
  if (!format) throw new Error(`${file} is damaged. It should hold a line such as {"format": ${FORMAT}}.`);
  if (format > FORMAT) throw newerError(dataDir, `format ${format}, where this one reads up to ${FORMAT}`);
  return format;
}

export function writeFormat(dataDir: string): void {
  const file = path.join(dataDir, FORMAT_FILE);
  const draft = `${file}.${process.pid}`;
  fs.writeFileSync(draft, `{ "format": ${FORMAT} }\n`, { flush: true });
  fs.renameSync(draft, file);
}

function pendingSteps({ db, features, dataDir }: Site): Map<string, Migration> {
  const steps = new Map<string, Migration>(
    features.flatMap(({ name, migrations = [] }) =>
      migrations.map((step, at) => [`${name}/${at + 1}`, step]),
    ),
  );
  if (!db.get("SELECT 1 FROM sqlite_schema WHERE name = 'migrations'")) return steps;
  for (const step of db.column<string>('SELECT step FROM migrations')) {
    if (!steps.delete(step)) throw newerError(dataDir, `it has the migration ${step}`);
  }
  return steps;
}

/** Runs the migrations that the database lacks, all or none. */
export function migrate(site: Site): void {
  const { db } = site;
  // With nothing to do it takes no lock, so that a server can start during an import.
  if (pendingSteps(site).size === 0) return;
  db.transaction(() => {
    db.exec('CREATE TABLE IF NOT EXISTS migrations (step TEXT PRIMARY KEY) STRICT');
    const steps = pendingSteps(site);
    for (const step of steps.values()) if (typeof step === 'string') db.exec(step);
    for (const step of new Set(steps.values())) if (typeof step === 'function') step(site);
    for (const name of steps.keys()) db.run('INSERT INTO migrations VALUES (?)', name);
  });
}
