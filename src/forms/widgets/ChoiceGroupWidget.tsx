import './widgets.css';
import { type ReactNode, useId } from 'react';
import type { FieldSchema, Term } from '../../api/types';
import { getVocabulary } from '../../store/resources/vocabularies';
import { useResource } from '../../store/use-resource';
import { Checkbox } from '../../ui/kit/Checkbox';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { termSourceOf, tokenOf } from './terms';

function useAllTerms(field: FieldSchema): Term[] {
  const { choices, vocabulary } = termSourceOf(field);
  const { data } = useResource(
    vocabulary ? getVocabulary({ vocabNameOrURL: vocabulary, subrequest: 'terms' }) : null,
  );
  return choices ?? data?.items ?? [];
}

export function RadioGroupWidget(props: CoreWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled } = props;
  const name = useId();
  return (
    <FieldWrapper {...props} group>
      {useAllTerms(props).map(({ token, title }) => (
        <label key={token} className="form-radio">
          <input
            type="radio"
            name={name}
            checked={token === tokenOf(value)}
            disabled={isDisabled}
            onChange={() => onChange(id, token)}
          />
          {title}
        </label>
      ))}
    </FieldWrapper>
  );
}

export function CheckboxGroupWidget(props: CoreWidgetProps<unknown[]>): ReactNode {
  const { id, value, onChange, isDisabled } = props;
  const chosen = [value ?? []].flat().map(tokenOf);
  return (
    <FieldWrapper {...props} group>
      {useAllTerms(props).map(({ token, title }) => (
        <Checkbox
          key={token}
          isSelected={chosen.includes(token)}
          isDisabled={isDisabled}
          onChange={(on) => onChange(id, on ? [...chosen, token] : chosen.filter((other) => other !== token))}
        >
          {title}
        </Checkbox>
      ))}
    </FieldWrapper>
  );
}
