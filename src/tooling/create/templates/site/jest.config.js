module.exports = require('portico-cms/jest').createJestConfig(__dirname);
