// Builds what the package ships beside its source. Yarn runs `prepack` to install from git, and npm runs `prepare`.
const { spawnSync } = require('node:child_process');
const { existsSync, realpathSync } = require('node:fs');
const path = require('node:path');

const root = path.dirname(__dirname);
const { npm_lifecycle_event: event, INIT_CWD: calledIn = root } = process.env;

// An installed copy is built already. In a checkout, npm also runs `prepare` after `install` and after `prepack`.
const needed =
  existsSync(path.join(root, 'yarn.lock')) && !(event === 'prepare' && realpathSync(calledIn) === root);

if (needed) {
  // npm's standard output is the name of the tarball.
  const run = (...args) =>
    spawnSync(process.execPath, args, { cwd: root, stdio: ['ignore', 2, 2] }).status ?? 1;
  process.exitCode = run('bin/install.js') || run('-r', './bin/typescript.js', 'src/tooling/pack/main.ts');
}
