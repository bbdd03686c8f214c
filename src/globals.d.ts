/** Replaced at build time, so that code behind a false one is left out of the bundle. */
declare const __SERVER__: boolean;
declare const __CLIENT__: boolean;
declare const __DEVELOPMENT__: boolean;

declare module '*.css';
