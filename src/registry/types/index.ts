export type * from './blocks';
export type * from './routes';
export type * from './settings';
export type * from './store';
export type * from './views';
