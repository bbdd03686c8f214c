require('./bin/typescript');

module.exports = require('./src/tooling/razzle/config.ts').createRazzleConfig(__dirname);
