import type { ApiFailure } from '../../../api/types';
import type { Alias } from '../../../api/types/management';
import type { Dispatch } from '../../../registry/types';
import { addAliases, getAliases } from '../../../store/resources/aliases';
import { searchContent } from '../../../store/resources/search';
import { isPath, storedPath } from '../../aliases/stored-path';
import type { FaultyRow, RedirectRow } from './redirects-file';

const ALIASES_PER_REQUEST = 5_000;
const PATHS_PER_SEARCH = 40;

export async function allRedirects(dispatch: Dispatch): Promise<Alias[]> {
  const all: Alias[] = [];
  for (;;) {
    const { items, items_total } = await dispatch(
      getAliases('/', { batchStart: all.length, batchSize: ALIASES_PER_REQUEST }),
    );
    all.push(...items);
    if (items.length === 0 || all.length >= items_total) return all;
  }
}

async function existingAmong(paths: string[], dispatch: Dispatch): Promise<Set<string>> {
  const existing = new Set(['/']);
  const waiting = [...new Set(paths)];
  while (waiting.length > 0) {
    const query = {
      'path.query': waiting.splice(0, PATHS_PER_SEARCH),
      'path.depth': 0,
      show_inactive: 1,
      b_size: PATHS_PER_SEARCH,
    };
    for (const item of (await dispatch(searchContent('/', query, 'redirects'))).items)
      existing.add(storedPath(item['@id']));
  }
  return existing;
}

/** The backend refuses a list at its first bad entry without saying which. This finds the rows. */
async function explainRefusal(
  rows: RedirectRow[],
  message: string,
  dispatch: Dispatch,
): Promise<FaultyRow[]> {
  const existing = await existingAmong(
    rows.flatMap(({ path, target }) => [path, target].filter(isPath)),
    dispatch,
  );
  const staysOnSite = rows.some(({ target }) => !isPath(target) && message.includes(target));
  return rows.flatMap(({ row, path, target }): FaultyRow[] => {
    if (existing.has(path)) return [{ row, fault: 'occupied', value: path }];
    if (!isPath(target)) return staysOnSite ? [{ row, fault: 'external', value: target }] : [];
    return existing.has(target) ? [] : [{ row, fault: 'missing', value: target }];
  });
}

/** Adds the redirects that are new, all in one transaction, or none and gives the rows that stand in the way. */
export async function importRedirects(
  rows: RedirectRow[],
  dispatch: Dispatch,
): Promise<{ added: number; faults: FaultyRow[] }> {
  const targets = new Map(
    (await allRedirects(dispatch)).map((alias) => [alias.path, alias['redirect-to'] || '/']),
  );
  const taken = rows.filter(({ path, target }) => targets.has(path) && targets.get(path) !== target);
  if (taken.length > 0)
    return { added: 0, faults: taken.map(({ row, path }) => ({ row, fault: 'taken', value: path })) };

  const fresh = rows.filter(({ path }) => !targets.has(path));
  const items = fresh.map(({ path, target, datetime }) => ({ path, 'redirect-to': target, datetime }));
  try {
    if (items.length > 0) await dispatch(addAliases('/', { items }));
    return { added: items.length, faults: [] };
  } catch (error) {
    const { status, message } = error as ApiFailure;
    const faults = status === 400 ? await explainRefusal(fresh, message, dispatch) : [];
    if (faults.length === 0) throw error;
    return { added: 0, faults };
  }
}
