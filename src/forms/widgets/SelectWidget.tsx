import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Term } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { NativeSelect } from '../../ui/kit/Select';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { ArrayWidget, type ArrayWidgetProps } from './ArrayWidget';
import { TermPicker } from './TermPicker';
import { termSourceOf, tokenOf, useTitled } from './terms';

interface SelectWidgetProps extends CoreWidgetProps {
  isMulti?: boolean;
  /** False leaves out the empty choice. */
  noValueOption?: boolean;
}

function FromChoices(props: SelectWidgetProps): ReactNode {
  const { id, onChange, isDisabled, required, placeholder, noValueOption = true, choices: raw = [] } = props;
  const t = useTranslate();
  const { choices = [] } = termSourceOf(props);
  const value = props.value === undefined ? props.default : props.value;
  // Plone offers the tokens "True" and "False" for a value that it sends as a boolean.
  const spelled =
    typeof value === 'boolean' && choices.find(({ token }) => token.toLowerCase() === String(value));
  const [current] = useTitled([spelled || value], { choices }, []) as [Term];
  const isListed = (token: string): boolean => choices.some((choice) => choice.token === token);
  const hasEmpty = !isListed('') && (!current.token || (noValueOption && !required));

  function change(token: string): void {
    // The choice goes back as the schema has it, since a block's can be a number.
    const choice = raw.find(([other]) => tokenOf(other) === token);
    // Undefined would show the default again.
    const none = props.default === undefined ? undefined : null;
    onChange(id, choice ? choice[0] : token || none);
  }

  return (
    <NativeSelect
      {...controlProps(props)}
      name={id}
      value={current.token}
      disabled={isDisabled}
      onChange={({ target }) => change(target.value)}
    >
      {hasEmpty && (
        <option value="">{placeholder ?? (required ? t({ id: 'Choose…' }) : t({ id: 'None' }))}</option>
      )}
      {[...(current.token && !isListed(current.token) ? [current] : []), ...choices].map(
        ({ token, title }) => (
          <option key={token} value={token}>
            {title}
          </option>
        ),
      )}
    </NativeSelect>
  );
}

function FromVocabulary(props: SelectWidgetProps): ReactNode {
  const { id, title = '', value, onChange, isDisabled, required, placeholder } = props;
  const t = useTranslate();
  const source = termSourceOf(props);
  const control = controlProps(props);
  const [picked, setPicked] = useState<Term[]>([]);
  const [current] = useTitled(tokenOf(value) ? [value] : [], source, picked);

  function pick(term: Term): void {
    setPicked([term]);
    onChange(id, term.token);
  }

  function clear(): void {
    onChange(id, undefined);
    document.getElementById(control.id)?.focus();
  }

  return (
    <div className="form-line">
      <TermPicker
        control={control}
        source={source}
        text={current?.title}
        isDisabled={isDisabled}
        placeholder={placeholder ?? t({ id: 'Choose…' })}
        onPick={pick}
      />
      {current && !required && !isDisabled && (
        <IconButton
          icon={X}
          label={t({ id: 'Remove {title}' }, { title: current.title || title })}
          onPress={clear}
        />
      )}
    </div>
  );
}

/** One of a field's choices, or one term of its vocabulary. */
export function SelectWidget(props: SelectWidgetProps): ReactNode {
  if (props.isMulti || props.type === 'array') return <ArrayWidget {...(props as ArrayWidgetProps)} />;
  return (
    <FieldWrapper {...props}>
      {termSourceOf(props).vocabulary ? <FromVocabulary {...props} /> : <FromChoices {...props} />}
    </FieldWrapper>
  );
}
