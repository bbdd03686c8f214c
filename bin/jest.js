require('./typescript');

module.exports = require('../src/tooling/jest/config.ts');
