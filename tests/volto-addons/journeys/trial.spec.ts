import { execFile } from 'node:child_process';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';

test('--try names each step at which an add-on throws, and no other', async () => {
  test.setTimeout(600_000);
  const command = [path.join(__dirname, '../../../bin/portico.js'), 'addons', '--try', 'volto-uneven'];
  const { code, stdout, stderr } = await promisify(execFile)(process.execPath, command, {
    cwd: path.join(__dirname, '../trial'),
  }).catch((failure) => failure);

  expect(stdout.match(/(?<=^FAILED ).*/gm), stdout + stderr).toEqual([
    'Block server: rendered on the server and shown',
    'Block server: selected in the editor',
    'Block selected: added from the chooser, if it is offered',
    'Block selected: selected in the editor',
    'Block linked as fancy: rendered on the server and shown',
    'Block linked as fancy: selected in the editor',
    'Screen /uneven/sample, for a visitor',
    'Screen /uneven/sample, for an administrator',
  ]);
  expect(stdout.match(/^ok +Block sound/gm)).toHaveLength(3);
  expect(stdout).toContain('On the server: Error: No window here');
  expect(stdout).toContain('In the browser: Error: Not when selected');
  expect(stdout).toContain('Not Sample');
  expect([code, stderr.trim()]).toEqual([1, 'volto-uneven failed 8 of the steps above.']);
});
