import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { NativeSelect } from '../../ui/kit/Select';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { IndexOptions, useQueryIndexes } from './query-indexes';

export function QuerySortOnWidget(props: CoreWidgetProps<string>): ReactNode {
  const { id, value, onChange, isDisabled } = props;
  const t = useTranslate();
  const indexes = useQueryIndexes().sortable_indexes;
  return (
    <FieldWrapper {...props}>
      <NativeSelect
        {...controlProps(props)}
        value={value ?? ''}
        disabled={isDisabled}
        onChange={({ target }) => onChange(id, target.value || undefined)}
      >
        <option value="">{t({ id: 'None' })}</option>
        {value && !indexes[value] && <option>{value}</option>}
        <IndexOptions indexes={Object.entries(indexes)} />
      </NativeSelect>
    </FieldWrapper>
  );
}
