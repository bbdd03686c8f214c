// Lets Node load the tooling, which is TypeScript. General loaders also inspect every package that is loaded, and
// read the tsconfig.json of the site in hand: the first slows each build, and the second may be broken.
const { readFileSync } = require('node:fs');
const { transformSync } = require('esbuild');
require('./tools');

require.extensions['.ts'] = (module, file) => {
  const options = { loader: 'ts', format: 'cjs', target: 'node20', sourcefile: file };
  module._compile(transformSync(readFileSync(file, 'utf8'), options).code, file);
};
