import type { QueryRow } from '../../api/types';
import { OPERATION } from '../listing/results';

/** A search as Volto's block keeps it in the address, from where editors copied it into links. */
export interface VoltoSearch {
  text: string;
  /** The value of each index that is filtered by. */
  values: Record<string, unknown>;
  sortOn?: string;
  sortOrder?: string;
}

/** The parameters that Volto's search block writes. */
export const VOLTO_PARAMS = ['query', 'SearchableText', 'sort_on', 'sort_order', 'b_size', 'limit', 'depth'];

const SHORT_OPERATION = 'paqo';

function rowsIn(json: string | null): Array<Partial<QueryRow>> {
  try {
    const rows: unknown = JSON.parse(json ?? '[]');
    return Array.isArray(rows) ? rows.filter((row) => typeof row?.i === 'string') : [];
  } catch {
    // Another part of the page may use this parameter for text.
    return [];
  }
}

/** Anyone can write an address, so a value is a text, a flag or a list of such, and nothing deeper. */
function isPlain(value: unknown): boolean {
  return [value].flat().every((one) => one === null || typeof one !== 'object');
}

/** Reads the choices for `indexes`, each from the `query` parameter or from one of its own name. */
export function readVoltoSearch(search: string, indexes: string[]): VoltoSearch {
  const params = new URLSearchParams(search);
  const rows = rowsIn(params.get('query'));
  const values: VoltoSearch['values'] = {};
  for (const index of indexes) {
    const own = params.getAll(index).filter(Boolean);
    const row = rows.find(({ i }) => i === index);
    if (own.length > 0) values[index] = own.length > 1 ? own : own[0];
    else if (row?.o === `${SHORT_OPERATION}.boolean.isTrue`) values[index] = true;
    else if (row && isPlain(row.v)) values[index] = row.v;
  }
  const text = params.get('SearchableText') || rows.find(({ i }) => i === 'SearchableText')?.v;
  return {
    text: typeof text === 'string' ? text : '',
    values,
    sortOn: params.get('sort_on') || undefined,
    sortOrder: params.get('sort_order') || undefined,
  };
}

/** The `query` parameter for these criteria. */
export function voltoQueryParam(rows: QueryRow[]): string {
  return JSON.stringify(rows.map((row) => ({ ...row, o: row.o.replace(OPERATION, SHORT_OPERATION) })));
}
