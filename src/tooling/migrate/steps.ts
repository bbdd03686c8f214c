/** The hidden commands for the steps that need the build tools, which only the new site is sure to have. */
export const ADD_PACKAGES = 'migration-packages';
export const WRITE_REPORT = 'migration-report';
