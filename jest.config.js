const site = require('portico-cms/jest').createJestConfig(__dirname);

// Against a real Plone, the contract suite has a config of its own, which runs one file at a time.
const suites = ['api', 'server', ...(process.env.PLONE_URL ? [] : ['contract'])];

module.exports = {
  ...site,
  roots: [...site.roots, ...suites.map((name) => `<rootDir>/tests/${name}`)],
  testTimeout: 120_000,
  // By default, a machine with two cores would use one.
  maxWorkers: Math.min(require('node:os').availableParallelism(), 8),
};
