import { setImmediate } from 'node:timers/promises';
import { noAnswer } from '../../../src/api/errors';
import type { ApiClient, ApiRequest } from '../../../src/api/types';
import { gate } from '../../support/gate';
import type { Front } from '../support/editors';
import type { Random } from './random';

/** Each as often as it is listed. A `late` request arrives after its sender has given up on it. */
const FATES = ['cut', 'unanswered', 'late', 'repeated', 'raced', 'raced', ...Array(8).fill('whole')];

/**
 * Holds every request and every answer until `step` picks it, so that one seed always gives the same order.
 * Only one of them is on its way at any time.
 */
export function createNetwork(front: Front, random: Random, count: (event: string) => void) {
  const waiting: Array<() => unknown> = [];
  const network = {
    isFaulty: true,
    isIdle: () => waiting.length === 0,
    async step() {
      await waiting.splice(random.below(waiting.length), 1)[0]();
      await setImmediate();
    },
    /** One browser tab's connection. What it has sent may still arrive after `close`. */
    connect() {
      const closed = gate();
      const tab = {
        isOpen: true,
        wasRaced: false,
        close() {
          tab.isOpen = false;
          closed.open();
        },
        through: (api: ApiClient) => ({
          request: (request: ApiRequest): Promise<any> =>
            new Promise((resolve, reject) => {
              void closed.opened.then(() => reject(noAnswer('aborted')));
              if (tab.isOpen)
                waiting.push(() => deliver(() => api.request(request), request, { resolve, reject }));
            }),
        }),
      };

      async function deliver(
        send: () => Promise<unknown>,
        { op, path }: ApiRequest,
        { resolve, reject }: any,
      ) {
        const isSave = op !== 'get' && !path.includes('/@');
        const fate = network.isFaulty && (isSave || random.chance(15)) ? random.pick(FATES) : 'whole';
        const unheard = () => send().catch(() => {});
        const answer = () =>
          send().then(
            (result) => void waiting.push(() => resolve(result)),
            (error) => void waiting.push(() => reject(error)),
          );
        if (isSave && fate !== 'raced') count(fate);
        if (fate === 'raced' && op === 'patch' && isSave && tab.isOpen) return race(answer);
        if (fate === 'unanswered') await unheard();
        if (fate === 'late' || fate === 'repeated') waiting.push(unheard);
        if (['cut', 'unanswered', 'late'].includes(fate)) reject(noAnswer('timeout'));
        else await answer();
      }

      /** Stops a save between the server's comparison and the backend, and lets others by through another replica. */
      async function race(answer: () => Promise<void>) {
        const [held, released] = [gate(), gate()];
        front.beforeWrite = () => {
          count('raced');
          tab.wasRaced = true;
          front.restart();
          waiting.push(() => (released.open(), answered));
          held.open();
          return released.opened;
        };
        const answered = answer();
        await Promise.race([held.opened, answered]);
        front.beforeWrite = undefined;
      }
      return tab;
    },
  };
  return network;
}
