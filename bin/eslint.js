require('./typescript');

module.exports = require('../src/tooling/eslint.ts');
