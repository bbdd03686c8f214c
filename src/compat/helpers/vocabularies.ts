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

export const getVocabName = (nameOrUrl?: string): string | undefined =>
  nameOrUrl && nameOrUrl.replace(/^.*@vocabularies\//, '');

export const getBoolean = (value: unknown): boolean => /^(true|1|on|yes)$/i.test(String(value));

/** Choices come as pairs, as terms or as options. */
function toOption(choice: unknown): Option {
  if (Array.isArray(choice)) return { value: choice[0], label: String(choice[1] || choice[0]) };
  const item = (typeof choice === 'object' && choice ? choice : { value: choice }) as Record<string, unknown>;
  const value = item.token ?? item.value ?? item.UID;
  return { value, label: String((item.title === 'None' ? null : item.title) ?? item.label ?? value) };
}

export const normalizeSingleSelectOption = (choice: unknown): unknown => choice && toOption(choice);

export const normalizeChoices = (choices?: unknown[] | null): Option[] => choices?.map(toOption) ?? [];

/** What to ask a vocabulary for, to learn the titles of a stored value. */
export function convertValueToVocabQuery(value: unknown): { token?: string; tokens?: string[] } {
  const tokens = [value]
    .flat()
    .flatMap((item) => toOption(item).value ?? [])
    .map(String);
  if (Array.isArray(value)) return { tokens };
  return tokens.length > 0 ? { token: tokens[0] } : {};
}

/** A stored value as react-select wants it: an option, a list of them, or null. */
export function normalizeValue(
  choices: unknown[] | null | undefined,
  value: unknown,
  intl: IntlShape,
): Option | Option[] | null {
  if (value === 'no-value') {
    const t = translator(intl);
    return { value, label: t({ id: 'No value' }) };
  }
  if (value == null || (value as string | unknown[]).length === 0) return null;
  const options = normalizeChoices(choices);
  const find = (stored: unknown): Option => {
    const own = toOption(stored);
    // Choices may spell a number or a flag as text.
    const offered = options.find((option) => String(option.value) === String(own.value));
    return offered ? { ...offered, value: own.value } : own;
  };
  return Array.isArray(value) ? value.map(find) : find(value);
}
