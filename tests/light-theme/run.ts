// Installs the theme, builds the site and runs the journeys. Arguments go to Playwright.
import { execFileSync } from 'node:child_process';
import path from 'node:path';

const run = (command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd: __dirname, stdio: 'inherit' });

try {
  run('yarn', 'install', '--immutable');
  run(process.execPath, path.resolve(__dirname, '../../bin/portico.js'), 'build');
  run(process.execPath, require.resolve('@playwright/test/cli'), 'test', ...process.argv.slice(2));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
