interface LanguageNames {
  nativeName: string;
  englishName: string;
}

function namesOf(code: string): LanguageNames | undefined {
  if (!/^[a-z]{2,3}([-_][a-z]{2,4})?$/i.test(code)) return undefined;
  const tag = code.replace('_', '-');
  const nameIn = (locale: string): string =>
    new Intl.DisplayNames(locale, { type: 'language' }).of(tag) ?? code;
  return { nativeName: nameIn(tag), englishName: nameIn('en') };
}

/** Looks like a table of languages by code, and answers from the platform's own. */
export const languageMap: Record<string, LanguageNames | undefined> = new Proxy(
  {},
  { get: (_table, code) => (typeof code === 'string' ? namesOf(code) : undefined) },
);
