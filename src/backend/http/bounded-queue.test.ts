import { gate } from '../../../tests/support/gate';
import { boundedQueue } from './bounded-queue';

test('work runs in turn, and what would wait too long is refused at once', async () => {
  const inTurn = boundedQueue({ atOnce: 1, waiting: 1, subject: 'logins' });
  const { opened, open } = gate();
  const second = jest.fn(async () => 2);
  const results = [inTurn(() => opened.then(() => 1)), inTurn(second)];
  await expect(inTurn(async () => 3)).rejects.toMatchObject({ status: 503, headers: { 'retry-after': '5' } });
  expect(second).not.toHaveBeenCalled();
  open();
  expect(await Promise.all(results)).toEqual([1, 2]);
});
