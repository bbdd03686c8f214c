import type { IntlShape } from 'react-intl';
import type { FieldSchema } from '../../api/types';
import { translator } from '../../i18n/translate';

interface Option {
  value: unknown;
  label: string;
}

export const getVocabFromHint = (field: FieldSchema): string | false =>
  field.widgetOptions?.vocabulary?.['@id'] ?? false;

export const getVocabFromField = (field: FieldSchema): string | false => field.vocabulary?.['@id'] ?? false;

export const getVocabFromItems = (field: FieldSchema): string | false =>
  field.items?.vocabulary?.['@id'] ?? false;

export const getVocabName = (nameOrUrl: string): string => nameOrUrl.replace(/^.*@vocabularies\//, '');

export const getBoolean = (value: unknown): boolean => /^(true|1|on|yes)$/i.test(String(value));

/** Choices come as pairs, as terms or as options. */
function toOption(choice: unknown): Option {
  if (Array.isArray(choice)) return { value: choice[0], label: String(choice[1] || choice[0]) };
  const item = (typeof choice === 'object' && choice ? choice : { value: choice }) as Record<string, unknown>;
  const value = item.token ?? item.value ?? item.UID;
  return { value, label: String(item.title ?? item.label ?? value) };
}

export const normalizeChoices = (choices: unknown[] = []): Option[] => choices.map(toOption);

/** A stored value as react-select wants it: an option, a list of them, or null. */
export function normalizeValue(
  choices: unknown[] | undefined,
  value: unknown,
  intl: IntlShape,
): Option | Option[] | null {
  const t = translator(intl);
  if (value === 'no-value') return { value, label: t({ id: 'No value' }) };
  if (value == null || value === '') return null;
  const options = normalizeChoices(choices);
  const find = (stored: unknown): Option => {
    const own = toOption(stored);
    return options.find((option) => option.value === own.value) ?? own;
  };
  return Array.isArray(value) ? value.map(find) : find(value);
}
