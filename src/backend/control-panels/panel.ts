import type { Fields } from '../content/items';
import type { Field } from '../schema/field';
import type { Call } from '../types';

export interface Setting extends Field {
  /** The registry record that holds it. Default: `plone.` and the field's name. */
  record?: string;
  /** Why a value of the right kind is still wrong, if it is. `all` has the panel's other values. */
  fault?(value: unknown, all: Fields): string | undefined;
}

export interface Panel {
  title: string;
  group: 'General' | 'Content' | 'Security';
  fields: Record<string, Setting>;
  /** What follows from the saved values, in the same transaction. */
  saved?(call: Call): void;
}

export function yesNo(title: string, description?: string): Setting {
  return { kind: 'boolean', title, description };
}

export function oneOf(title: string, vocabulary: string): Setting {
  return { kind: 'choice', title, required: true, vocabulary: `plone.app.vocabularies.${vocabulary}` };
}

export function someOf(title: string, vocabulary: string): Setting {
  return { kind: 'choices', title, vocabulary: `plone.app.vocabularies.${vocabulary}` };
}
