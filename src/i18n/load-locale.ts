import { config } from '../registry/config';
import type { State, Store } from '../registry/types';
import { updateIntl } from '../store/resources/intl';
import { catalogues } from './catalogues';
import { loadMessages } from './intl';
import { chooseLocale } from './locale';

function localeFor({ content, intl, site }: State): string {
  const { supportedLanguages, defaultLanguage } = config.settings;
  const language = content.data?.language;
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
}: Pick<Store, 'getState' | 'dispatch'>): Promise<void> {
  const locale = localeFor(getState());
  await loadMessages(locale, !!getState().userSession.token);
  dispatch(updateIntl({ locale }));
}
