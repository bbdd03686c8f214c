import { type Response, Router } from 'express';
import { ApiError } from '../../api/errors';
import type { BackendLink } from '../backend-link';

const PATIENCE = 3000;

const answer = (response: Response, status: number, text: string): void =>
  void response.status(status).set('Cache-Control', 'no-store').type('text').send(text);

/** `/ok` says that the process runs, and `/ok/backend` that it can serve, because its backend answers. */
export function healthRoutes(link: BackendLink, prefix: string): Router {
  let asking: Promise<string | null> | undefined;

  /** Why the backend is not ready. A site that is closed to visitors is ready all the same. */
  async function ask(): Promise<string | null> {
    try {
      const site = await link.client(link.url.origin, () => ({})).get('/@site', { timeout: PATIENCE });
      return typeof site === 'object' ? null : 'The backend does not speak plone.restapi.';
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      if (error.code !== 'http') return error.message;
      return error.status === 401 || error.status === 403 ? null : `The backend answers ${error.status}.`;
    }
  }

  return Router()
    .get(['/ok', `${prefix}/ok`], (_request, response) => answer(response, 200, 'ok'))
    .get(['/ok/backend', `${prefix}/ok/backend`], async (_request, response) => {
      const trouble = await (asking ??= ask().finally(() => (asking = undefined)));
      answer(response, trouble ? 503 : 200, trouble ?? 'ok');
    });
}
