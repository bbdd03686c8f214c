import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { LANGUAGE_COOKIE, normalizeLocale } from '../../i18n/locale';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { updateIntl } from '../../store/resources/intl';
import { selectLanguages, translationsOf } from '../languages';

const ONE_YEAR = 31_536_000;

const names = new Map<string, string>();

/** A language's name for itself. */
function nativeName(tag: string): string {
  const name = names.get(tag) ?? new Intl.DisplayNames(tag, { type: 'language' }).of(tag) ?? tag;
  names.set(tag, name);
  return name;
}

function Choices({ languages }: { languages: string[] }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const locale = useAppSelector((state) => state.intl.locale);
  const translations = translationsOf(useAppSelector((state) => state.content.data));

  function remember(code: string): void {
    document.cookie = `${LANGUAGE_COOKIE}=${encodeURIComponent(code)}; path=/; max-age=${ONE_YEAR}; samesite=lax`;
    dispatch(updateIntl({ preferred: [code] }));
  }

  return (
    <nav className="language-selector" aria-label={t({ id: 'Language' })}>
      {languages.map((code) => {
        const tag = normalizeLocale(code) ?? undefined;
        return (
          <a
            key={code}
            href={toHref(translations.get(code) ?? `/${code}`)}
            lang={tag}
            hrefLang={tag}
            aria-current={tag === locale || undefined}
            onClick={() => remember(code)}
            // Node and browsers carry different editions of the names.
            suppressHydrationWarning
          >
            {tag ? nativeName(tag) : code}
          </a>
        );
      })}
    </nav>
  );
}

/** Links to this page in each language, or to that language's start page where it has no translation. */
export function LanguageSwitcher(): ReactNode {
  const languages = useAppSelector(selectLanguages);
  return languages.length > 1 && <Choices languages={languages} />;
}
