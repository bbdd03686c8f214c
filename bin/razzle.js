require('./typescript');

module.exports = require('../src/tooling/razzle/config.ts');
