const path = require('node:path');
const base = require('../../jest.config');

const { transform, transformIgnorePatterns, moduleNameMapper, setupFiles } = base;

module.exports = {
  rootDir: path.join(__dirname, '../..'),
  roots: ['<rootDir>/tests/contract'],
  testTimeout: 120_000,
  transform,
  transformIgnorePatterns,
  moduleNameMapper,
  setupFiles,
  // On real Plone all files share one site, and some change its settings.
  ...(process.env.PLONE_URL && { maxWorkers: 1 }),
};
