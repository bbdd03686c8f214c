import type { Content } from '../api/types';
import { Redirect } from '../async-connect/redirect';
import { chooseLocale, normalizeLocale } from '../i18n/locale';
import type { AppLocation, State } from '../registry/types';

const NONE: string[] = [];

/** The codes of the language folders, as Plone spells them. A site that is not multilingual has none. */
export function selectLanguages({ site: { data } }: State): string[] {
  return (data.features?.multilingual && data['plone.available_languages']) || NONE;
}

export function languageOf(content: Content | null): string | undefined {
  const language = content?.language;
  return (typeof language === 'string' ? language : language?.token) || undefined;
}

/** The paths of an item in each language that it exists in, its own included. */
export function translationsOf(content: Content | null): Map<string, string> {
  const expanded = content?.['@components']?.translations as
    { items?: Array<{ '@id': string; language: string }> } | undefined;
  const paths = new Map(expanded?.items?.map((item) => [item.language, item['@id']]));
  const own = languageOf(content);
  return own && content ? paths.set(own, content['@id']) : paths;
}

/** The root of a multilingual site has no page of its own: it leads to the visitor's language. */
export function redirectToLanguage(state: State, { pathname, search }: AppLocation): void {
  const offered = selectLanguages(state);
  if (pathname !== '/' || offered.length === 0) return;
  const fallback = state.site.data['plone.default_language'] ?? '';
  const locale = chooseLocale({ preferred: state.intl.preferred, offered, fallback });
  const code = offered.find((language) => normalizeLocale(language) === locale) ?? offered[0];
  throw new Redirect(`/${code}${search}`);
}
