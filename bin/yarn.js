// Plain JavaScript with no imports from packages, since it runs before any is installed.
const { spawnSync } = require('node:child_process');

/** Runs a command line in a folder, and gives its exit status. */
function run(command, cwd, stdio = 'inherit') {
  const env = { ...process.env, COREPACK_ENABLE_DOWNLOAD_PROMPT: '0' };
  return spawnSync(command, { cwd, env, stdio, shell: true }).status ?? 1;
}

/** The command that runs the Yarn which a project pins, such as `yarn@4.18.1`. Corepack is not part of every Node. */
function yarnCommand(packageManager, cwd) {
  if (run('corepack yarn --version', cwd, 'ignore') === 0) return 'corepack yarn';
  const version = /^yarn@(\d+\.\d+\.\d+)/.exec(packageManager)?.[1];
  return version ? `npm exec --yes --package @yarnpkg/cli-dist@${version} -- yarn` : 'yarn';
}

module.exports = { run, yarnCommand };
