import { createEditLock } from './lock';

/** A backend with one lock, which answers as Plone does. */
function setUp(holder?: string) {
  const backend = { holder, calls: [] as string[], failing: false };
  const token = `x.${btoa('{"sub":"ana"}').replace(/=/g, '')}.`;
  async function dispatch({ request: { op, path, data } }: any) {
    backend.calls.push(`${op} ${path}`);
    if (backend.failing) throw new Error('unreachable');
    if (op === 'post') backend.holder ??= 'ana';
    if (op === 'del' && (backend.holder === 'ana' || data.force)) backend.holder = undefined;
    return backend.holder
      ? { locked: true, creator: backend.holder, token: `token-${backend.holder}`, timeout: 20 }
      : { locked: false };
  }
  const lock = createEditLock({ dispatch, getState: () => ({ userSession: { token } }) } as any, '/a');
  lock.hold();
  return { backend, lock };
}

const wait = (seconds: number) => jest.advanceTimersByTimeAsync(seconds * 1000);

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a lock is refreshed at half its timeout, and released where the item went', async () => {
  const { backend, lock } = setUp();
  await wait(25);
  expect(lock.headers()).toEqual({ 'Lock-Token': 'token-ana' });
  lock.moveTo('/b');
  await lock.release();
  expect(backend.calls).toEqual(['post /a/@lock', 'patch /a/@lock', 'patch /a/@lock', 'del /b/@lock']);
  expect(jest.getTimerCount()).toBe(0);
});

test('a lock that ran out during an outage is taken again', async () => {
  const { backend } = setUp();
  await wait(1);
  Object.assign(backend, { failing: true, holder: undefined });
  await wait(30);
  backend.failing = false;
  await wait(10);
  expect(backend.holder).toBe('ana');
});

test('someone else’s lock is shown, and never used, refreshed or released', async () => {
  const { backend, lock } = setUp('ben');
  await wait(25);
  expect([lock.rival()?.creator, lock.headers()]).toEqual(['ben', {}]);
  await lock.release();
  expect(new Set(backend.calls)).toEqual(new Set(['post /a/@lock']));
});

test('a release waits for the request that takes the lock', async () => {
  const { backend, lock } = setUp();
  await Promise.resolve();
  await lock.release();
  expect([backend.calls, backend.holder]).toEqual([['post /a/@lock', 'del /a/@lock'], undefined]);
});
