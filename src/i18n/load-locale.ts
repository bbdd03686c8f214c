import { isCmsUi } from '../api/urls';
import { config } from '../registry/config';
import type { AppLocation, State, Store } from '../registry/types';
import { updateIntl } from '../store/resources/intl';
import { catalogues } from './catalogues';
import { loadMessages } from './intl';
import { chooseLocale } from './locale';

/** The language that a screen's address asks for, as `/register?set_language=de` does. */
function askedFor(location: AppLocation | undefined, offered: string[] = []): string | undefined {
  const asked =
    location && isCmsUi(location.pathname) && new URLSearchParams(location.search).get('set_language');
  return offered.find((code) => code === asked);
}

function localeFor({ content, intl, site }: State, location?: AppLocation): string {
  const { supportedLanguages, defaultLanguage } = config.settings;
  const language = askedFor(location, site.data['plone.available_languages']) ?? content.data?.language;
  return chooseLocale({
    content: typeof language === 'string' ? language : language?.token,
    preferred: intl.preferred,
    offered:
      supportedLanguages.length > 0
        ? supportedLanguages
        : ['en', ...Object.keys(catalogues), ...(site.data['plone.available_languages'] ?? [])],
    fallback: site.data['plone.default_language'] ?? defaultLanguage,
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
