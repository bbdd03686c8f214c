import { matchPath } from '../../router/match';
import type { SlotPredicate } from '../../registry/slots';

export function RouteCondition(path: string, exact?: boolean): SlotPredicate {
  return ({ location }) => !!matchPath(location.pathname, { path, exact });
}

export function ContentTypeCondition(types: string[]): SlotPredicate {
  // On the form that adds an item, its type is in the address.
  return ({ content, location }) =>
    [content?.['@type'], new URLSearchParams(location?.search).get('type')].some(
      (type) => !!type && types.includes(type),
    );
}
