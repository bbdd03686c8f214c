import type { RequestAction } from '../../registry/types';
import { queryRelations as findRelations } from '../../store/resources/relations';

// Requests that Portico's own screens do not make, or make with other arguments.

export const EMAIL_SEND = 'EMAIL_SEND';
export const GET_CONTEXT_NAVIGATION = 'GET_CONTEXT_NAVIGATION';
export const GET_TRANSLATION_LOCATOR = 'GET_TRANSLATION_LOCATOR';
export const LIST_MORE_COMMENTS = 'LIST_MORE_COMMENTS';

export function emailSend(
  name: string,
  from: string,
  to: string,
  subject: string,
  message: string,
): RequestAction {
  return {
    type: EMAIL_SEND,
    request: { op: 'post', path: '/@email-send', data: { name, from, to, subject, message } },
  };
}

/** Its `url` is the key of the answer in `state.contextNavigation`, which add-ons work out for themselves too. */
export function getContextNavigation(url: string, options: Record<string, unknown> = {}): RequestAction {
  const path = `${url.replace(/\/$/, '')}/@contextnavigation`;
  const pairs = Object.keys(options)
    .sort()
    .map((name) => [`expand.contextnavigation.${name}`, options[name]]);
  const key = [path, pairs.map((pair) => pair.join('=')).join('&')].filter(Boolean).join('?');
  return {
    type: GET_CONTEXT_NAVIGATION,
    url: key,
    slot: key,
    request: { op: 'get', path, params: Object.fromEntries(pairs) },
  };
}

export function getTranslationLocator(url: string, language: string): RequestAction {
  return {
    type: GET_TRANSLATION_LOCATOR,
    request: { op: 'get', path: `${url}/@translation-locator`, params: { target_language: language } },
  };
}

/** `url` is the `next` of `state.comments`. */
export function listMoreComments(url: string): RequestAction {
  return { type: LIST_MORE_COMMENTS, request: { op: 'get', path: url } };
}

type Text = string | null;

export function queryRelations(
  relation?: Text,
  onlyBroken?: boolean,
  subrequest?: Text,
  ...[source, target, query_source, query_target]: Text[]
): RequestAction {
  const given = Object.entries({ relation, onlyBroken, source, target, query_source, query_target });
  const action = findRelations(Object.fromEntries(given.filter(([, value]) => value)));
  return { ...action, subrequest: subrequest ?? undefined };
}
