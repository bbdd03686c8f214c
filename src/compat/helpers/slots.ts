import { matchPath } from '../../router/match';
import type { SlotPredicate } from '../../registry/slots';

export function RouteCondition(path: string, exact?: boolean): SlotPredicate {
  return ({ location }) => !!matchPath(location.pathname, { path, exact });
}

export function ContentTypeCondition(types: string[]): SlotPredicate {
  return ({ content }) => !!content && types.includes(content['@type']);
}
