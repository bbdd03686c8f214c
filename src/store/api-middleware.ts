import type { Middleware, UnknownAction } from 'redux';
import { isAborted } from '../api/errors';
import type { ApiClient, ApiRequest } from '../api/types';
import { config } from '../registry/config';
import type { RequestAction, State } from '../registry/types';

function isRequestAction(action: unknown): action is RequestAction & { signal?: AbortSignal } {
  return !!(action as Partial<RequestAction> | null)?.request;
}

async function run(api: ApiClient, { request, mode }: RequestAction, signal?: AbortSignal): Promise<unknown> {
  // Only reads are given up when a navigation is: a write that was sent must be seen through.
  const one = (sent: ApiRequest): Promise<unknown> =>
    api.request(signal && sent.op === 'get' ? { signal, ...sent } : sent);
  if (!Array.isArray(request)) return one(request);
  if (mode !== 'serial') return Promise.all(request.map(one));
  const results: unknown[] = [];
  for (const sent of request) results.push(await one(sent));
  return results;
}

/** Passes an answer through each `answer` utility that is registered for the action's type. */
async function adapt(answer: unknown, type: string, getState: () => State, api: ApiClient): Promise<unknown> {
  let adapted = await answer;
  for (const { method } of config.getUtilities({ type: 'answer', dependencies: { action: type } }))
    adapted = await method(adapted, { state: getState(), api });
  return adapted;
}

/**
 * Turns an action with a `request` into `TYPE_PENDING`, then `TYPE_SUCCESS` or `TYPE_FAIL`. A request whose
 * navigation was abandoned ends in `TYPE_CANCEL`. An answer that comes after a newer one for the same slot
 * still settles its caller's promise, but is not dispatched.
 */
export function apiMiddleware(api: ApiClient): Middleware {
  const slots = new Map<string, { started: number; settled: number; open: number }>();

  return ({ getState }) =>
    (next) =>
    (action) => {
      if (!isRequestAction(action)) return next(action);
      const { request: _request, signal, ...rest } = action;
      const key = [action.type, action.subrequest, action.slot].join('\n');
      const slot = slots.get(key) ?? { started: 0, settled: 0, open: 0 };
      slots.set(key, slot);
      const turn = ++slot.started;
      slot.open++;

      function settle(suffix: string, outcome: Partial<UnknownAction>): void {
        if (--slot.open === 0) slots.delete(key);
        if (turn < slot.settled) return;
        if (signal?.aborted || isAborted(outcome.error)) {
          if (slot.open === 0) next({ ...rest, type: `${rest.type}_CANCEL` });
          return;
        }
        slot.settled = turn;
        next({ ...rest, ...outcome, type: `${rest.type}_${suffix}` });
      }

      next({ ...rest, type: `${action.type}_PENDING` });
      const promise = adapt(run(api, action, signal), action.type, getState, api).then(
        (result) => {
          settle('SUCCESS', { result });
          return result;
        },
        (error: unknown) => {
          settle('FAIL', { error });
          throw error;
        },
      );
      // The failure is in the store, so a caller that ignores the promise has not ignored the error.
      promise.catch(() => {});
      return promise;
    };
}
