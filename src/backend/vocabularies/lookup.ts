import type { Term } from '../../api/types';
import { own } from '../http/params';
import type { Field } from '../schema/field';
import type { Call, Site, Vocabulary } from '../types';

/** A later feature's vocabulary wins over an earlier one of the same name. */
export function findVocabulary({ features }: Site, name: string): Vocabulary | undefined {
  return features.map(({ vocabularies = {} }) => own(vocabularies, name)).findLast(Boolean);
}

export function termsOf(
  call: Call,
  { choices, vocabulary = '' }: Pick<Field, 'choices' | 'vocabulary'>,
): Term[] {
  return (
    choices?.map(([token, title]) => ({ token, title })) ??
    findVocabulary(call.site, vocabulary)?.terms(call) ??
    []
  );
}
