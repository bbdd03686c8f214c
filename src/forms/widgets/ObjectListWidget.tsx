import './widgets.css';
import { ArrowDown, ArrowUp, ChevronDown, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { type IntlShape, useIntl } from 'react-intl';
import type { JsonSchema } from '../../api/types';
import { newBlockId } from '../../content/operations/new-block-id';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { FieldWrapper } from '../FieldWrapper';
import type { CoreWidgetProps, FormValues } from '../types';
import { withDefaults } from '../values';
import { ObjectWidget } from './ObjectWidget';

export interface ObjectListWidgetProps extends CoreWidgetProps<FormValues[]> {
  schema?: JsonSchema | ((props: ObjectListWidgetProps & { intl: IntlShape }) => JsonSchema);
  /** Adapts the schema to one entry. */
  schemaExtender?(schema: JsonSchema, entry: FormValues, intl: IntlShape): JsonSchema;
  /** The index of the open entry, for a block that shows it too. -1 is none. */
  activeObject?: number;
  setActiveObject?(index: number): void;
}

/** A list of objects that share a schema. Each has an `@id`, and one at a time is open. */
export function ObjectListWidget(props: ObjectListWidgetProps): ReactNode {
  const { id, onChange, isDisabled, schemaExtender, idPrefix, block, formData } = props;
  const t = useTranslate();
  const intl = useIntl();
  const addButton = useRef<HTMLButtonElement>(null);
  const entries = Array.isArray(props.value) ? props.value : [];
  const [ownActive, setOwnActive] = useState(entries.length - 1);
  const { activeObject: active = ownActive, setActiveObject: setActive = setOwnActive } = props;
  const schema = typeof props.schema === 'function' ? props.schema({ ...props, intl }) : props.schema;
  if (!schema) return null;
  const schemaFor = (entry: FormValues): JsonSchema => schemaExtender?.(schema, entry, intl) ?? schema;

  function store(next: FormValues[], open: number): void {
    onChange(id, next);
    setActive(open);
  }

  function add(): void {
    const entry = { '@id': newBlockId() };
    store([...entries, withDefaults(schemaFor(entry), entry)], entries.length);
  }

  function renderEntry(entry: FormValues, index: number): ReactNode {
    const others = entries.toSpliced(index, 1);
    const isOpen = index === active;
    const name = [entry.title, entry.label].find((text) => text && typeof text === 'string') as
      string | undefined;
    const title = name ?? `${schema?.title ?? ''} ${index + 1}`.trim();
    const moveTo = (to: number) => (): void => {
      if (entries[to]) store(others.toSpliced(to, 0, entry), isOpen ? to : active === to ? index : active);
    };
    const remove = (): void => {
      store(others, -1);
      addButton.current?.focus();
    };
    return (
      <li key={String(entry['@id'] ?? index)}>
        <div className="form-line">
          <button
            type="button"
            className="form-disclosure"
            aria-expanded={isOpen}
            onClick={() => setActive(isOpen ? -1 : index)}
          >
            {title}
            <ChevronDown aria-hidden />
          </button>
          {!isDisabled && (
            <>
              <IconButton
                size="small"
                icon={ArrowUp}
                label={t({ id: 'Move {title} up' }, { title })}
                onPress={moveTo(index - 1)}
              />
              <IconButton
                size="small"
                icon={ArrowDown}
                label={t({ id: 'Move {title} down' }, { title })}
                onPress={moveTo(index + 1)}
              />
              <IconButton
                size="small"
                icon={Trash2}
                label={t({ id: 'Remove {title}' }, { title })}
                onPress={remove}
              />
            </>
          )}
        </div>
        {isOpen && (
          <ObjectWidget
            {...{ idPrefix, block, formData, isDisabled }}
            id={`${id}-${index}`}
            schema={schemaFor(entry)}
            value={entry}
            onChange={(_id, next) => onChange(id, entries.with(index, next ?? {}))}
          />
        )}
      </li>
    );
  }

  return (
    <FieldWrapper {...props} group>
      {entries.length > 0 && <ul className="form-entries">{entries.map(renderEntry)}</ul>}
      <div>
        <Button ref={addButton} icon={Plus} isDisabled={isDisabled} onPress={add}>
          {(schema.addMessage as string | undefined) ??
            (schema.title ? t({ id: 'Add {title}' }, { title: schema.title }) : t({ id: 'Add' }))}
        </Button>
      </div>
    </FieldWrapper>
  );
}
