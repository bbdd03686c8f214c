const site = require('portico-cms/jest').createJestConfig(require('node:path').join(__dirname, '../..'));

// Each of these builds a site, and some install packages.
module.exports = {
  ...site,
  roots: [__dirname],
  modulePathIgnorePatterns: ['<rootDir>/tests/package/fixtures/'],
  globalSetup: require.resolve('./pack.js'),
  testTimeout: 600_000,
  maxWorkers: 2,
};
