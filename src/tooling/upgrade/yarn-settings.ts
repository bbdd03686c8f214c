import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isSeq, parse, parseDocument } from 'yaml';
import { TEMPLATES } from '../create/copy-template';
import { isFile } from '../files/paths';

interface LogFilter {
  text?: string;
}

/** A site's `.yarnrc.yml` with the log filters of a new site's, or nothing if it has them or has no such file. */
export function withLogFilters(file: string): string | undefined {
  if (!isFile(file)) return undefined;
  const settings = parseDocument(readFileSync(file, 'utf8'));
  const [error] = settings.errors;
  if (error) throw new Error(`${file} is not valid YAML: ${error.message}`);

  const template = readFileSync(path.join(TEMPLATES, 'site/_yarnrc.yml'), 'utf8');
  const filters = settings.get('logFilters');
  if (!isSeq(filters)) {
    settings.set('logFilters', parseDocument(template).get('logFilters'));
    return settings.toString();
  }
  const present = filters.toJSON() as Array<LogFilter | null>;
  const wanted: LogFilter[] = parse(template).logFilters;
  const missing = wanted.filter(({ text }) => !present.some((filter) => filter?.text === text));
  for (const filter of missing) filters.add(settings.createNode(filter));
  return missing.length > 0 ? settings.toString() : undefined;
}
