import { urlOf } from '../content/address';
import type { Item } from '../content/items';
import { navigationRoot } from '../frame/navigation-root';
import { batchOf } from '../http/batch';
import { readBody } from '../http/body';
import { badRequest, HttpError } from '../http/errors';
import { Reply } from '../http/reply';
import { LIMITS } from '../limits';
import { addRedirect } from '../redirects/store';
import { can } from '../security/access';
import type { Call, Endpoint, Feature, Json } from '../types';
import { type CsvRow, readCsv, writeCsv } from './csv';
import { checkCount, readUploadedFile, rowsOf } from './input';
import { findAliases } from './list';
import { aliasFault, type AliasRow, storedPath, targetFault } from './rules';

const MOST_ERRORS = 100;

const ON_ITEM = { name: '@aliases', on: 'item', permission: 'Manage Context Aliases' } as const;
const ON_SITE = { name: '@aliases', on: 'site', permission: 'Manage Portal Aliases' } as const;

function listed(call: Call, item: Item): Json {
  const link = { '@id': `${urlOf(call, item)}/@aliases` };
  if (!can(call, (item.parent === null ? ON_SITE : ON_ITEM).permission, item)) return link;
  const { items, items_total, batching } = batchOf(call, findAliases(call, item));
  return { ...link, items, items_total, links: batching };
}

function listAll(call: Call): unknown {
  if (call.request.headers.accept !== 'text/csv') return listed(call, call.item);
  return new Reply(200, Buffer.from(writeCsv(findAliases(call, call.item))), {
    'content-type': 'text/csv; charset=utf-8',
    'content-disposition': 'attachment; filename=redirects.csv',
  });
}

/** Plone answers 200 with the paths that failed, and applies the others. */
function outcome(failed: string[], message: string): Json | undefined {
  return failed.length > 0 ? { type: 'error', failed, message } : undefined;
}

function addToItem(call: Call): Json | undefined {
  const { db, item, body } = call;
  const root = navigationRoot(db, item).path;
  const faults = new Map<string, string>();
  for (const { path, created } of rowsOf(body)) {
    const full = path.startsWith('/') && !path.startsWith(`${root}/`) ? root + path : path;
    const fault = aliasFault(call, full);
    if (fault) faults.set(path, fault);
    else addRedirect(db, storedPath(call, full), item.path, true, created);
  }
  return outcome([...faults.keys()], [...faults.values()].join(' '));
}

function remove(call: Call): Json | undefined {
  const { db, item, body } = call;
  const target = item.parent === null ? null : item.path;
  const removed = (path: string): boolean =>
    db.run('DELETE FROM redirects WHERE path = ? AND target = coalesce(?, target)', path, target).changes > 0;
  const failed = rowsOf(body)
    .map(({ path }) => path)
    .filter((path) => !removed(path) && !removed(storedPath(call, path)));
  return outcome(failed, 'There are no such aliases here.');
}

const addToSite: Endpoint<Array<AliasRow | CsvRow>> = {
  ...ON_SITE,
  method: 'POST',
  rawBody: true,
  async prepare({ request }) {
    if (request.headers['content-type']?.startsWith('multipart/form-data'))
      return checkCount(readCsv(await readUploadedFile(request)));
    return rowsOf(await readBody(request, LIMITS.aliasBytes));
  },
  // Throwing undoes the rows that were good, so nothing is half applied.
  handle(call, rows) {
    const errors: Json[] = [];
    for (const row of rows) {
      const { path, target, manual = true, created } = row;
      const fault = aliasFault(call, path) ?? targetFault(call, target);
      if (!fault) addRedirect(call.db, storedPath(call, path), storedPath(call, target), manual, created);
      else if ('line' in row) errors.push({ line_number: row.lineNumber, line: row.line, message: fault });
      else throw badRequest(fault);
    }
    if (errors.length === 0) return;
    const message = `No alias was added. Rows with errors: ${errors.length}.`;
    throw new HttpError(400, message, {
      type: 'BadRequest',
      message,
      csv_errors: errors.slice(0, MOST_ERRORS),
    });
  },
};

export const aliases: Feature = {
  name: 'aliases',
  expanders: { aliases: listed },
  endpoints: [
    { ...ON_ITEM, method: 'GET', handle: (call) => listed(call, call.item) },
    { ...ON_ITEM, method: 'POST', handle: addToItem },
    { ...ON_ITEM, method: 'DELETE', handle: remove },
    { ...ON_SITE, method: 'GET', handle: listAll },
    addToSite,
    { ...ON_SITE, method: 'DELETE', handle: remove },
  ],
};
