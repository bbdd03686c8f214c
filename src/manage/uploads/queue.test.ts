import { createUploadQueue, type Transfer } from './queue';

function setUp(...names: string[]) {
  const queue = createUploadQueue();
  const sent: Array<Transfer & { finish(): void; fail(error: Error): void }> = [];
  const send = (transfer: Transfer) =>
    new Promise<void>((finish, fail) => {
      transfer.signal.addEventListener('abort', () => fail(new Error('Aborted')));
      sent.push({ ...transfer, finish, fail });
    });
  queue.add(
    names.map((name) => new File(['x'], name)),
    '/folder',
    send,
  );
  const states = async () => {
    await new Promise(setImmediate);
    return queue.get().map(({ file, status }) => `${file.name} ${status}`);
  };
  return { queue, sent, states };
}

test('files go one at a time, in order, and report their progress', async () => {
  const { queue, sent, states } = setUp('a', 'b');
  sent[0].onProgress(0.5);
  expect(queue.get()[0].progress).toBe(0.5);
  expect(await states()).toEqual(['a sending', 'b waiting']);
  sent[0].finish();
  expect(await states()).toEqual(['a done', 'b sending']);
});

test('a failure names its cause, holds nothing up, and can be tried again', async () => {
  const { queue, sent, states } = setUp('a', 'b');
  sent[0].fail(new Error('Too large'));
  expect(await states()).toEqual(['a failed', 'b sending']);
  expect(queue.get()[0].error).toEqual(new Error('Too large'));
  queue.retry(queue.get()[0].id);
  sent[1].finish();
  expect(await states()).toEqual(['a sending', 'b done']);
});

test('removing the file under way stops it and starts the next', async () => {
  const { queue, sent, states } = setUp('a', 'b');
  queue.remove(queue.get()[0].id);
  expect(sent[0].signal.aborted).toBe(true);
  expect(await states()).toEqual(['b sending']);
});

test('clearing keeps what is still to be sent', async () => {
  const { queue, sent, states } = setUp('a', 'b', 'c');
  sent[0].finish();
  await states();
  queue.clearFinished();
  expect(await states()).toEqual(['b sending', 'c waiting']);
});
