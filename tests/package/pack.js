const { execFileSync } = require('node:child_process');
const { mkdirSync } = require('node:fs');
const path = require('node:path');

/** Packs the checkout once for all test files, unless PORTICO_TARBALL names a tarball already. */
module.exports = function pack() {
  if (process.env.PORTICO_TARBALL) return;
  const cwd = path.join(__dirname, '../..');
  const tarball = path.join(cwd, '.cache/portico.tgz');
  mkdirSync(path.dirname(tarball), { recursive: true });
  execFileSync('corepack', ['yarn', 'pack', '--out', tarball], { cwd, maxBuffer: Infinity });
  process.env.PORTICO_TARBALL = tarball;
};
