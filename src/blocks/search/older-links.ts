import { blockParam } from '../listing/params';
import { facetsOf, indexOf, type SearchData } from './query';
import { readVoltoSearch, VOLTO_PARAMS } from './volto-params';

/** The address's query, with the parameters of Volto's search block turned into this block's own. */
export function withOwnParams(search: string, data: SearchData, block: string): string {
  const facets = facetsOf(data);
  const theirs = [...VOLTO_PARAMS, ...facets.map(indexOf)];
  const params = new URLSearchParams(search);
  if (!theirs.some((name) => params.has(name))) return search;
  const { text, values, sortOn, sortOrder } = readVoltoSearch(search, facets.map(indexOf));
  for (const name of theirs) params.delete(name);
  function add(key: string, value: unknown): void {
    const name = blockParam(key, block);
    if (params.has(name)) return;
    for (const one of [value].flat()) if (one) params.append(name, one === true ? '1' : String(one));
  }
  add('q', text);
  add('sort', sortOn);
  add('order', sortOrder === 'descending' && sortOrder);
  for (const facet of facets) {
    const index = indexOf(facet);
    if (facet.type !== 'daterangeFacet') add(index, values[index]);
    else ['from', 'to'].forEach((end, at) => add(`${index}.${end}`, [values[index]].flat()[at]));
  }
  return `?${params}`;
}
