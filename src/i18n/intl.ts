import { createIntl, createIntlCache, type IntlShape, ReactIntlErrorCode } from 'react-intl';
import { reportError } from '../registry/report-error';
import { type CataloguePart, catalogues, type Messages } from './catalogues';
import { closestLocale } from './locale';

/** Languages come from content and headers, so the number of them is not ours to trust. */
const MAX_CACHED_LOCALES = 200;

const formatters = createIntlCache();
const loadedParts = new Set<string>();
const messagesByCatalogue = new Map<string, Messages>();
const intlByLocale = new Map<string, IntlShape>();

function catalogueFor(locale: string): string {
  return closestLocale(locale, Object.keys(catalogues)) ?? 'en';
}

function partsFor(editor: boolean): CataloguePart[] {
  return editor ? ['visitor', 'editor'] : ['visitor'];
}

/** The chunks that `loadMessages` will ask for, for the server to send ahead. */
export function catalogueChunks(locale: string, editor: boolean): string[] {
  return partsFor(editor).map((part) => `locale-${catalogueFor(locale)}-${part}`);
}

/** Makes a language's messages ready for `getIntl`. A language without a catalogue shows English. */
export async function loadMessages(locale: string, editor: boolean): Promise<void> {
  const name = catalogueFor(locale);
  const missing = partsFor(editor).filter((part) => !loadedParts.has(`${name} ${part}`));
  await Promise.all(
    missing.map(async (part) => {
      const messages = await catalogues[name]?.[part]();
      loadedParts.add(`${name} ${part}`);
      messagesByCatalogue.set(name, { ...messagesByCatalogue.get(name), ...messages });
      intlByLocale.clear();
    }),
  );
}

/** The shared formatter of a language. It holds nothing of any request. */
export function getIntl(locale: string): IntlShape {
  let intl = intlByLocale.get(locale);
  if (!intl) {
    const messages = messagesByCatalogue.get(catalogueFor(locale)) ?? {};
    const onError = (error: { code: string }): void => {
      if (error.code !== ReactIntlErrorCode.MISSING_TRANSLATION) reportError(error);
    };
    // With `defaultLocale` equal to `locale`, a missing translation costs no error object.
    intl = createIntl({ locale, defaultLocale: locale, messages, onError }, formatters);
    if (intlByLocale.size >= MAX_CACHED_LOCALES) intlByLocale.clear();
    intlByLocale.set(locale, intl);
  }
  return intl;
}
