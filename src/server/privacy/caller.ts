import type { Request, Response } from 'express';
import type { QueryParams, RequestOptions } from '../../api/types';

/** Reads from the backend as whoever sent the request in hand. */
export type Ask = <Answer>(path: string, params?: QueryParams) => Promise<Answer>;

/** `locals.api` knows the session's user. A program may bring credentials of its own instead, and those win. */
export function askingAs({ headers: { authorization } }: Request, { locals }: Response): Ask {
  const { api } = locals;
  return (path, params) => {
    const options: RequestOptions = { params };
    if (authorization) options.headers = { Authorization: authorization };
    return api.get(path, options);
  };
}
