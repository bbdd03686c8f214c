import { type IntlShape, useIntl } from 'react-intl';

/** A message whose id is its English text, in ICU syntax. */
export interface Message {
  id: string;
  defaultMessage?: string;
  /** A hint for translators. */
  description?: string;
}

export type Translate = (
  message: Message,
  values?: Record<string, string | number | boolean | Date>,
) => string;

const translators = new WeakMap<IntlShape, Translate>();

/** `intl.formatMessage` for messages whose id is their text. Name the result `t`: `yarn i18n` looks for that. */
export function translator(intl: IntlShape): Translate {
  let translate = translators.get(intl);
  if (!translate) {
    translate = ({ id, defaultMessage = id }, values) => {
      const text = Object.hasOwn(intl.messages, id) ? intl.messages[id] : defaultMessage;
      if (typeof text === 'string' && !/[{<]|''/.test(text)) return text;
      return intl.formatMessage({ id, defaultMessage }, values) as string;
    };
    translators.set(intl, translate);
  }
  return translate;
}

export function useTranslate(): Translate {
  return translator(useIntl());
}

/** Marks text for `yarn i18n` where no `intl` is at hand, such as a block's title. Show it with `t({ id })`. */
export function msg(message: Message): string {
  return message.id;
}
