import { config } from '../registry/config';
import type { AppLocation, State, Store } from '../registry/types';
import { updateIntl } from '../store/resources/intl';
import { catalogues } from './catalogues';
import { loadMessages } from './intl';
import { chooseLocale, closestLocale, normalizeLocale } from './locale';

/** The site's languages, if someone has chosen them. Every site starts with English alone, which rules nothing out. */
function chosenLanguages({ data }: State['site']): string[] | undefined {
  const available = data['plone.available_languages'];
  return available?.join() === 'en' ? undefined : available;
}

/** The languages among which a visitor's wishes can choose. */
function offeredLanguages({ site }: State): string[] {
  const { supportedLanguages } = config.settings;
  if (supportedLanguages.length > 0) return supportedLanguages;
  return chosenLanguages(site) ?? ['en', ...Object.keys(catalogues)];
}

/** The language of the item on show, unless the site has stopped offering it. A multilingual root has none. */
export function contentLanguage({ content, site }: State): string | undefined {
  const { '@id': path, language } = content.data ?? {};
  const code = typeof language === 'string' ? language : language?.token;
  if (!code || (path === '/' && site.data.features?.multilingual)) return undefined;
  const available = chosenLanguages(site)?.flatMap((other) => normalizeLocale(other) ?? []);
  return !available || closestLocale(normalizeLocale(code) ?? '', available) ? code : undefined;
}

/** The language whose folder an address is in, or leads back to after a login. */
function addressLanguage({ site }: State, location?: AppLocation): string | undefined {
  if (!location || !site.data.features?.multilingual) return undefined;
  const paths = [location.pathname, new URLSearchParams(location.search).get('return_url')];
  return site.data['plone.available_languages']?.find((code) =>
    paths.some((path) => path?.split('/')[1] === code),
  );
}

function localeFor(state: State, location?: AppLocation): string {
  return chooseLocale({
    content: contentLanguage(state) ?? addressLanguage(state, location),
    preferred: state.intl.preferred,
    offered: offeredLanguages(state),
    fallback: state.site.data['plone.default_language'] ?? config.settings.defaultLanguage,
  });
}

/** Settles the page's language, once content and site are in the store, and loads its messages. */
export async function loadLocale({
  getState,
  dispatch,
  location,
}: Pick<Store, 'getState' | 'dispatch'> & { location?: AppLocation }): Promise<void> {
  const locale = localeFor(getState(), location);
  await loadMessages(locale, !!getState().userSession.token);
  dispatch(updateIntl({ locale }));
}
