import { joinPath } from '../../api/urls';
import type { RequestAction } from '../../registry/types';

export const LIST_TRANSLATIONS = 'LIST_TRANSLATIONS';
export const LINK_TRANSLATION = 'LINK_TRANSLATION';
export const DELETE_LINK_TRANSLATION = 'DELETE_LINK_TRANSLATION';

export interface Translation {
  '@id': string;
  language: string;
}

export function listTranslations(url: string): RequestAction<{ items?: Translation[] }> {
  return { type: LIST_TRANSLATIONS, request: { op: 'get', path: joinPath(url, '@translations') } };
}

export function linkTranslation(url: string, target: string): RequestAction {
  return {
    type: LINK_TRANSLATION,
    request: { op: 'post', path: joinPath(url, '@translations'), data: { id: target } },
  };
}

export function deleteLinkTranslation(url: string, language: string): RequestAction {
  return {
    type: DELETE_LINK_TRANSLATION,
    request: { op: 'del', path: joinPath(url, '@translations'), data: { language } },
  };
}
