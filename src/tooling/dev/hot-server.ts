// Runs inside the development server, ahead of its entry.
import { RESTART_CODE, RESTART_MESSAGE, UPDATE_MESSAGE } from './hot-messages';

// These typings know only the callback form of `check`.
const hot = module.hot as unknown as { check(apply: boolean): Promise<unknown[] | null> };

async function catchUp(): Promise<void> {
  if (await hot.check(true)) await catchUp();
}

function restart({ message }: Error): void {
  console.log(`Restarting the server. ${message}`);
  process.exit(RESTART_CODE);
}

let updates = Promise.resolve();

process.on('message', (message) => {
  if (message === RESTART_MESSAGE) process.exit(RESTART_CODE);
  if (message === UPDATE_MESSAGE) updates = updates.then(catchUp).catch(restart);
});
process.on('disconnect', () => process.exit());
