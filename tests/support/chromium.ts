export { launchOptions } from '../../src/tooling/try/chromium';
