require('tsx/cjs');

module.exports = require('./src/tooling/razzle/config.ts').createRazzleConfig(__dirname);
