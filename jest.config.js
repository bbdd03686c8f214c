const swc = [
  '@swc/jest',
  {
    jsc: {
      target: 'es2022',
      parser: { syntax: 'typescript', tsx: true },
      transform: { react: { runtime: 'automatic' } },
    },
  },
];

module.exports = {
  roots: ['<rootDir>/src', '<rootDir>/tests/server'],
  testMatch: ['**/*.test.{js,jsx,ts,tsx}'],
  testTimeout: 60_000,
  transform: { '\\.[jt]sx?$': swc },
  // These packages ship as ES modules alone.
  transformIgnorePatterns: [
    '/node_modules/(?!(react-intl|@formatjs|intl-messageformat|jose|gettext-parser|nodemailer)/)',
  ],
  moduleNameMapper: { '\\.css$': '<rootDir>/src/tooling/jest/empty.ts' },
  setupFiles: ['<rootDir>/src/tooling/jest/globals.ts'],
};
