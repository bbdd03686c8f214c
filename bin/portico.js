#!/usr/bin/env node
const { spawnSync } = require('node:child_process');
const { existsSync } = require('node:fs');
const path = require('node:path');

// Webpack makes much garbage, and collecting it less often saves a sixth of a build. Only a new process takes these.
const BUILD_FLAGS = ['--max-semi-space-size=64', '--single-threaded-gc'];

const [, , command, kind] = process.argv;
const isCheckout = existsSync(path.join(__dirname, '../yarn.lock'));

if (!isCheckout && (['upgrade', 'migrate'].includes(command) || (command === 'create' && kind === 'site'))) {
  // The package has these as one script, which also runs from a tarball that was only unpacked.
  require('../dist/cli/standalone.js');
} else if (['build', 'migration-report'].includes(command) && process.execArgv.length === 0) {
  const { status } = spawnSync(process.execPath, [...BUILD_FLAGS, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} else {
  require('./typescript');
  require('../src/tooling/cli/main.ts');
}
