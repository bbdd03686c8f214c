import { ApiError, noAnswer } from '../../api/errors';
import { keepRenewing } from './renewal';

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

function tokenFor(life?: number) {
  const claims = { sub: 'editor', exp: life === undefined ? undefined : (Date.now() + life) / 1000 };
  return `e30.${Buffer.from(JSON.stringify(claims)).toString('base64url')}.`;
}

function start(life: number | undefined, answer: () => Promise<string> = async () => tokenFor(life)) {
  const renew = jest.fn(answer);
  const onExpired = jest.fn();
  return { renew, onExpired, stop: keepRenewing({ token: tokenFor(life), renew, onExpired }) };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('a token that never expires is never renewed', () => {
  start(undefined);
  expect(jest.getTimerCount()).toBe(0);
});

test('a token is renewed once per lifetime, before it runs out', async () => {
  const { renew } = start(12 * HOUR);
  await jest.advanceTimersByTimeAsync(8 * HOUR);
  expect(renew).toHaveBeenCalledTimes(0);
  await jest.advanceTimersByTimeAsync(3 * HOUR);
  expect(renew).toHaveBeenCalledTimes(1);
  await jest.advanceTimersByTimeAsync(9 * HOUR);
  expect(renew).toHaveBeenCalledTimes(2);
});

test('a token with 60 days left is left alone until its time comes, even across sleep', async () => {
  const { renew } = start(60 * DAY);
  await jest.advanceTimersByTimeAsync(HOUR);
  expect(renew).not.toHaveBeenCalled();
  jest.setSystemTime(Date.now() + 50 * DAY);
  await jest.advanceTimersByTimeAsync(60_000);
  expect(renew).toHaveBeenCalledTimes(1);
});

test('a clock that is ahead causes neither a storm nor a logout', async () => {
  const { renew, onExpired } = start(-HOUR);
  await jest.advanceTimersByTimeAsync(10 * 60_000 - 1);
  expect(renew).toHaveBeenCalledTimes(10);
  expect(onExpired).not.toHaveBeenCalled();
});

test('a backend that cannot be reached is tried again while the token lasts', async () => {
  const { renew, onExpired } = start(HOUR);
  renew.mockRejectedValueOnce(noAnswer('unreachable'));
  await jest.advanceTimersByTimeAsync(HOUR);
  expect(renew).toHaveBeenCalledTimes(2);
  expect(onExpired).not.toHaveBeenCalled();
});

test('a refusal ends the session once', async () => {
  const refusal = new ApiError({ status: 401, code: 'http', message: 'No' });
  const { renew, onExpired } = start(HOUR, () => Promise.reject(refusal));
  await jest.advanceTimersByTimeAsync(3 * HOUR);
  expect([renew.mock.calls.length, onExpired.mock.calls.length]).toEqual([1, 1]);
});

test('stopping leaves no timer', () => {
  start(HOUR).stop();
  expect(jest.getTimerCount()).toBe(0);
});
