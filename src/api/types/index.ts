export type * from './content';
export type * from './request';
export type * from './schema';
export type * from './site';
