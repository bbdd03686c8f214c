export const LANGUAGE_COOKIE = 'I18N_LANGUAGE';

const GETTEXT_SCRIPTS: Record<string, string> = {
  latn: 'Latn',
  latin: 'Latn',
  cyrl: 'Cyrl',
  cyrillic: 'Cyrl',
};
const RIGHT_TO_LEFT = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)(-|$)/;

/** The BCP 47 form of `pt-br`, `pt_BR`, `zh_Hant_HK` or `sr@latn`. Null for what is no language code. */
export function normalizeLocale(code: string | null | undefined): string | null {
  if (!code || code.length > 35) return null;
  if (/^[a-z]{2}$/.test(code)) return code;
  const [name = '', modifier = ''] = code.split('@');
  const [language, ...rest] = name.split(/[-_]/);
  const script = GETTEXT_SCRIPTS[modifier.toLowerCase()];
  try {
    return Intl.getCanonicalLocales([language, script, ...rest].filter(Boolean).join('-'))[0] ?? null;
  } catch {
    return null;
  }
}

/** The code as Plone spells it in content and paths: `pt-br`. */
export function toBackendLang(locale: string): string {
  return locale.replaceAll('_', '-').toLowerCase();
}

const baseOf = (tag: string): string => tag.replace(/-.*/, '');

/** The closest of the `available` tags: the same, else a shorter form of it, else one of the same language. */
export function closestLocale(locale: string, available: string[]): string | undefined {
  for (let tag = locale; tag; tag = tag.replace(/(^|-)[^-]*$/, '')) {
    if (available.includes(tag)) return tag;
  }
  return available.find((tag) => baseOf(tag) === baseOf(locale));
}

export interface LocaleSources {
  content?: string | null;
  /** The cookie's language, then the browser's. */
  preferred: string[];
  /** What the site offers. Wishes for other languages are passed over. */
  offered: string[];
  fallback: string;
}

const normalizeAll = (codes: string[]): string[] => codes.flatMap((code) => normalizeLocale(code) ?? []);

export function chooseLocale({ content, preferred, offered, fallback }: LocaleSources): string {
  const own = normalizeLocale(content);
  if (own) return own;
  const available = normalizeAll(offered);
  for (const wish of normalizeAll(preferred)) {
    const found = closestLocale(wish, available);
    if (found) return found;
  }
  return normalizeLocale(fallback) ?? 'en';
}

export function directionOf(locale: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(locale) ? 'rtl' : 'ltr';
}
