const site = require('portico-cms/jest').createJestConfig(__dirname);

module.exports = {
  ...site,
  roots: [...site.roots, '<rootDir>/tests/api', '<rootDir>/tests/server'],
  testTimeout: 60_000,
};
