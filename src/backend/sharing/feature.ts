import { refusal } from '../http/errors';
import { can } from '../security/access';
import type { Call, Endpoint, Feature, Method } from '../types';
import { changeSharing } from './change';
import { listSharing } from './list';

function endpoint(method: Method, answer: (call: Call) => unknown): Endpoint {
  function handle(call: Call): unknown {
    // Plone answers 403 here, where a missing permission is otherwise 401.
    if (!can(call, 'Sharing page: Delegate roles', call.item))
      throw refusal(403, 'Forbidden', 'You cannot share this item.');
    return answer(call);
  }
  return { method, name: '@sharing', permission: 'View', handle };
}

export const sharing: Feature = {
  name: 'sharing',
  endpoints: [endpoint('GET', listSharing), endpoint('POST', changeSharing)],
};
