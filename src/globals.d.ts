/** Replaced at build time, so that code behind a false one is left out of the bundle. */
declare const __SERVER__: boolean;
declare const __CLIENT__: boolean;
declare const __DEVELOPMENT__: boolean;

declare module '*.css';
declare module '*.less';
declare module '*.scss';
declare module '*.sass';

// An imported image is its address.
declare module '*.svg';
declare module '*.png';
declare module '*.jpg';
declare module '*.webp';
declare module '*.avif';
