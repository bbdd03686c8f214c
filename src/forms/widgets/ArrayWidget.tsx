import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Term } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { TermPicker } from './TermPicker';
import { termSourceOf, tokenOf, useTitled } from './terms';

export interface ArrayWidgetProps extends CoreWidgetProps<unknown[]> {
  /** Whether new terms can be typed. Default: only where the field's items are no choice. */
  creatable?: boolean;
  /** Stores titles rather than tokens. Default: only for tags. */
  byTitle?: boolean;
}

/** A list of terms, stored as their tokens. */
export function ArrayWidget(props: ArrayWidgetProps): ReactNode {
  const { id, value, onChange, isDisabled, placeholder, items, vocabulary } = props;
  const t = useTranslate();
  const control = controlProps(props);
  const source = termSourceOf(props);
  const { creatable = !source.choices && !vocabulary && !items?.vocabulary && !items?.querysource } = props;
  const { byTitle = creatable && source.vocabulary?.endsWith('.Keywords') } = props;
  const [picked, setPicked] = useState<Term[]>([]);
  const values = [value ?? []].flat();
  const terms = useTitled(values, creatable ? { choices: source.choices } : source, picked);
  const isNumeric = items?.type === 'integer' || items?.type === 'number';

  function store(tokens: string[]): void {
    setPicked((earlier) => [...earlier, ...terms.filter(({ token, title }) => token !== title)]);
    onChange(
      id,
      tokens.map((token) => (isNumeric && Number.isFinite(Number(token)) ? Number(token) : token)),
    );
  }

  function add(term: Term): void {
    setPicked((earlier) => [...earlier, term]);
    store([...values.map(tokenOf), term.token]);
  }

  function remove(index: number): void {
    store(values.map(tokenOf).toSpliced(index, 1));
    document.getElementById(control.id)?.focus();
  }

  return (
    <FieldWrapper {...props}>
      <TermPicker
        control={control}
        source={{ ...source, byTitle }}
        taken={terms.map(({ token }) => token)}
        creatable={creatable}
        isDisabled={isDisabled}
        placeholder={placeholder ?? t({ id: 'Add…' })}
        onPick={add}
      />
      {terms.length > 0 && (
        <ul className="form-tokens">
          {terms.map(({ token, title }, index) => (
            <li key={`${token} ${index}`}>
              {title}
              {!isDisabled && (
                <button
                  type="button"
                  aria-label={t({ id: 'Remove {title}' }, { title })}
                  onClick={() => remove(index)}
                >
                  <X aria-hidden />
                </button>
              )}
            </li>
          ))}
        </ul>
      )}
    </FieldWrapper>
  );
}
