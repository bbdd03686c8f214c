import { createHash, randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from '../files/paths';

/** Where Yarn, npm, pnpm and Yarn 1 record what they have put into a `node_modules`. */
const RECORDS = ['.yarn-state.yml', '.package-lock.json', '.pnpm/lock.yaml', '.yarn-integrity'];

/** Differs after any install that may have changed these files or their dependencies, and always where none is on record. */
export function installDigest(files: string[]): string {
  const hash = createHash('sha1');
  for (const folder of new Set(files.map((file) => file.replace(/(?<=[\\/]node_modules)[\\/].*/, '')))) {
    const records = RECORDS.map((name) => path.join(folder, name)).filter(isFile);
    if (records.length === 0) return randomUUID();
    for (const record of records) hash.update(readFileSync(record));
  }
  return hash.digest('hex');
}
