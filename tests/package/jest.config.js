const site = require('portico-cms/jest').createJestConfig(require('node:path').join(__dirname, '../..'));

// Each of these builds a site, and some install packages.
module.exports = { ...site, roots: [__dirname], testTimeout: 600_000, maxWorkers: 2 };
