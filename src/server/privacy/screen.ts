import { json } from 'node:stream/consumers';
import type { RequestHandler } from 'express';
import { ApiError } from '../../api/errors';
import type { ApiClient, ApiRequest } from '../../api/types';
import { isInternalURL } from '../../api/urls';
import type { BackendLink } from '../backend-link';
import { HttpError } from '../errors';
import { apiPathOf } from '../proxy';
import { identityHeaders } from '../request-context';
import { callBackend } from '../upstream';
import { config } from '../../registry/config';
import { type Ask, askingAs } from './caller';
import { blankDeadTeasers } from './dead-teasers';
import { commentedItem, withoutHeldComments } from './held-comments';
import { refusalAt } from './private-targets';
import { refusePublishingCopy } from './working-copies';

/** Zope's view of one field as it is stored, which passes by all that plone.restapi leaves out for a reader. */
const RAW_FIELD = /\+\+widget\+\+/;

function screened(api: ApiClient, ask: Ask, isVisitor: () => boolean): ApiClient {
  async function request<Result>(sent: ApiRequest): Promise<Result> {
    if (sent.op !== 'get') return api.request(sent);
    const answer = await api.request<Result>(sent).catch(async (error: unknown) => {
      const target = error instanceof ApiError && error.code === 'moved' && error.location;
      throw (target && isInternalURL(target) && (await refusalAt(ask, target))) || error;
    });
    if (isVisitor()) blankDeadTeasers(answer);
    const item = commentedItem(sent.path);
    return item === undefined ? answer : ((await withoutHeldComments(ask, item, answer)) as Result);
  }
  return { ...api, request, get: (path, options) => request({ ...options, op: 'get', path }) };
}

/** Keeps out of pages, and out of the API's answers, what Plone gives to people who should not have it. */
export function screenAnswers(link: BackendLink): RequestHandler {
  return async (request, response, next) => {
    const { locals } = response;
    const ask = askingAs(request, response);
    locals.api = screened(locals.api, ask, () => !locals.token);
    const path = apiPathOf(request);
    if (path === null) return next();
    if (RAW_FIELD.test(decodeURIComponent(request.path)))
      throw new HttpError(404, 'Ask for the item to get its fields.');
    if (request.method === 'POST') await refusePublishingCopy(ask, path);
    const item = commentedItem(path);
    if (item === undefined || request.method !== 'GET') return next();

    const { authorization } = request.headers;
    const answer = await callBackend(link, {
      method: 'GET',
      path: link.root(locals.origin, true) + path,
      headers: {
        accept: 'application/json',
        ...identityHeaders(request, response),
        ...(authorization && { Authorization: authorization }),
      },
      timeout: config.settings.apiTimeout,
    });
    if (answer.statusCode !== 200) {
      // It holds no comment. The proxy asks again, and knows how to pass on a refusal or a redirect.
      answer.resume();
      return next();
    }
    const shown = await withoutHeldComments(ask, item, await json(answer));
    if (shown === undefined) throw new HttpError(404, 'There is no such comment.');
    response.set('Cache-Control', 'private, no-cache').json(shown);
  };
}
