import type { Term } from '../../api/types';

const names = new Map<string, string>();

/** A language under the name that it has in itself. */
export function languageTerm(token: string): Term {
  if (!names.has(token)) {
    const valid = /^[a-z]{2,3}(-[a-z]{2})?$/i.test(token);
    const name = (valid && new Intl.DisplayNames([token, 'en'], { type: 'language' }).of(token)) || token;
    names.set(token, name === token ? token : name.charAt(0).toUpperCase() + name.slice(1));
  }
  return { token, title: names.get(token) ?? token };
}

/** Every language with a two-letter code that this Node knows by name. */
export function allLanguages(): Term[] {
  const english = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => english.of(code) && Intl.getCanonicalLocales(code)[0] === code);
  return [...codes, 'en-gb', 'en-us', 'pt-br', 'zh-cn', 'zh-tw'].sort().map(languageTerm);
}
