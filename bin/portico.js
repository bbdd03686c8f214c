#!/usr/bin/env node
const { spawnSync } = require('node:child_process');

// Webpack makes much garbage, and collecting it less often saves a sixth of a build. Only a new process takes these.
const BUILD_FLAGS = ['--max-semi-space-size=64', '--single-threaded-gc'];

if (process.argv[2] === 'build' && process.execArgv.length === 0) {
  const { status } = spawnSync(process.execPath, [...BUILD_FLAGS, ...process.argv.slice(1)], {
    stdio: 'inherit',
  });
  process.exitCode = status ?? 1;
} else {
  require('./typescript');
  require('../src/tooling/cli/main.ts');
}
