// Lets `npm start` and `npm test` work on a fresh clone: installs with the pinned Yarn where a package is missing.
// Plain JavaScript with no imports from packages, since there may be none yet.
const { existsSync } = require('node:fs');
const path = require('node:path');
const { dependencies, devDependencies, packageManager } = require('../package.json');
const { run, yarnCommand } = require('./yarn');

const root = path.dirname(__dirname);
const isInstalled = (name) => existsSync(path.join(root, 'node_modules', name, 'package.json'));

const [major, minor] = process.versions.node.split('.').map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Portico needs Node 20.19 or later, and this is ${process.versions.node}.`);
  process.exit(1);
}

if (!Object.keys({ ...dependencies, ...devDependencies }).every(isInstalled)) {
  console.log(`Installing packages with ${packageManager}…`);
  process.exitCode = run(`${yarnCommand(packageManager, root)} install`, root);
}
