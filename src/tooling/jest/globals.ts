import { TextDecoder, TextEncoder } from 'node:util';

const inBrowser = typeof window !== 'undefined';
Object.assign(globalThis, { __SERVER__: !inBrowser, __CLIENT__: inBrowser, __DEVELOPMENT__: false });

// jsdom lacks these, and React Router needs them as it loads.
if (inBrowser) Object.assign(globalThis, { TextDecoder, TextEncoder });
