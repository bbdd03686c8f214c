import './widgets.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { QueryRow } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { IconButton } from '../../ui/kit/IconButton';
import { NativeSelect, Select } from '../../ui/kit/Select';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps } from '../types';
import { IndexOptions, useQueryIndexes } from './query-indexes';
import { QueryValue } from './QueryValue';

/** The criteria of a query: each an index, an operator and a value. */
export function QueryWidget(props: CoreWidgetProps<QueryRow[]>): ReactNode {
  const { id, value, onChange, isDisabled } = props;
  const t = useTranslate();
  const { indexes } = useQueryIndexes();
  const adder = controlProps(props).id;
  const rows = Array.isArray(value) ? value : [];
  const offered = Object.entries(indexes).filter(([, index]) => index.enabled && index.operations.length > 0);

  function add(name: string): void {
    const { operations = [] } = indexes[name] ?? {};
    const operator = operations.find((operation) => operation.endsWith('.any')) ?? operations[0];
    if (operator) onChange(id, [...rows, { i: name, o: operator, v: '' }]);
  }

  function renderRow(row: QueryRow, position: number): ReactNode {
    const index = indexes[row.i];
    const title = index?.title ?? row.i;
    const change = (part: Partial<QueryRow>): void => onChange(id, rows.with(position, { ...row, ...part }));
    const widgetOf = (operator: string): unknown => index?.operators[operator]?.widget;
    const operators = (index?.operations ?? []).map((name) => ({
      value: name,
      label: index?.operators[name]?.title ?? name,
    }));
    const remove = (): void => {
      onChange(id, rows.toSpliced(position, 1));
      document.getElementById(adder)?.focus();
    };
    return (
      <fieldset
        key={`${position} ${row.i}`}
        className="form-criterion"
        aria-label={title}
        disabled={isDisabled}
      >
        <div className="form-line">
          <span className="kit-label form-grow">{title}</span>
          <IconButton size="small" icon={X} label={t({ id: 'Remove {title}' }, { title })} onPress={remove} />
        </div>
        <Select
          label={t({ id: 'Condition' })}
          hideLabel
          options={operators}
          value={row.o}
          onChange={(o) => change({ o, v: widgetOf(o) === widgetOf(row.o) ? row.v : '' })}
        />
        {index && <QueryValue row={row} index={index} onChange={(v) => change({ v })} />}
      </fieldset>
    );
  }

  return (
    <FieldWrapper {...props} group>
      {rows.map(renderRow)}
      <NativeSelect
        id={adder}
        aria-label={t({ id: 'Add a criterion' })}
        value=""
        disabled={isDisabled}
        onChange={({ target }) => add(target.value)}
      >
        <option value="">{t({ id: 'Add a criterion' })}</option>
        <IndexOptions indexes={offered} />
      </NativeSelect>
    </FieldWrapper>
  );
}
