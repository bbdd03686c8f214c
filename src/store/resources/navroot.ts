import type { Breadcrumbs, Navroot, Summary } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { expandableReducer, expansionIn } from '../expanders';

export const GET_NAVROOT = 'GET_NAVROOT';

export function getNavroot(url: string): RequestAction<Navroot> {
  return { type: GET_NAVROOT, request: { op: 'get', path: joinPath(url, '@navroot') } };
}

const fromAnswers = expandableReducer(GET_NAVROOT, 'navroot', {
  empty: { data: {} as Navroot },
  read({ navroot }: Navroot): { data: Navroot } {
    if (!navroot) return { data: {} };
    // The answer is the whole home page, which would otherwise travel with every other page.
    const {
      blocks: _blocks,
      blocks_layout: _layout,
      items: _items,
      '@components': _components,
      ...fields
    } = navroot;
    return { data: { navroot: fields as Navroot['navroot'] } };
  },
});

/**
 * The expander sends the whole home page with every answer, so the core does not ask for it. The slice then holds
 * the root's `@id` alone, from the breadcrumbs. For its other fields, add `navroot` to `settings.apiExpanders`.
 */
export const navroot: typeof fromAnswers = (state, action) => {
  const next = fromAnswers(state, action);
  const root = (expansionIn(action, 'breadcrumbs') as Breadcrumbs | undefined)?.root;
  if (!root || root === next.data.navroot?.['@id']) return next;
  return { ...next, data: { navroot: { '@id': root } as Summary } };
};
