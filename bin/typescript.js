// Lets Node load the tooling, which is TypeScript. Portico's own settings compile it, not those of the site in hand.
const path = require('node:path');

process.env.TSX_TSCONFIG_PATH = path.join(__dirname, '../tsconfig.json');
require('tsx/cjs');
delete process.env.TSX_TSCONFIG_PATH;
