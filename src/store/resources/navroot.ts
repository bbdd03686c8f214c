import type { Navroot } from '../../api/types';
import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';
import { expandableReducer } from '../expanders';

export const GET_NAVROOT = 'GET_NAVROOT';

export function getNavroot(url: string): RequestAction<Navroot> {
  return { type: GET_NAVROOT, request: { op: 'get', path: joinPath(url, '@navroot') } };
}

export const navroot = expandableReducer(GET_NAVROOT, 'navroot', {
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
