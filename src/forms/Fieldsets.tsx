import { ChevronDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Fieldset, JsonSchema } from '../api/types';
import { useTranslate } from '../i18n/translate';
import { Tabs } from '../ui/kit/Tabs';
import { visibleFieldsets } from './values';

export type FormLayout = 'tabs' | 'sections' | 'plain';

export interface FieldsetsProps {
  schema: JsonSchema;
  layout: FormLayout;
  renderField(name: string, fieldset: Fieldset): ReactNode;
  /** The fields in error. Their fieldsets are marked. */
  invalid?: string[];
  /** Each new object opens the fieldset that holds its field. */
  reveal?: { field: string };
}

/** The fieldsets of a schema as tabs, as sections that fold, or one after another. */
export function Fieldsets({ schema, layout, renderField, invalid = [], reveal }: FieldsetsProps): ReactNode {
  const t = useTranslate();
  const fieldsets = visibleFieldsets(schema);
  // The ids of the open fieldsets, the last opened first.
  const [open, setOpen] = useState<string[]>([]);
  const [revealed, setRevealed] = useState<object>();
  const show = (id: string): void => setOpen([id, ...open.filter((other) => other !== id)]);
  if (reveal !== revealed) {
    setRevealed(reveal);
    const holder = fieldsets.find(({ fields }) => reveal && fields.includes(reveal.field));
    if (holder) show(holder.id);
  }

  const fieldsOf = (fieldset: Fieldset): ReactNode => (
    <div className="form-fields">
      {fieldset.description && <p className="kit-help">{fieldset.description}</p>}
      {fieldset.fields.map((name) => renderField(name, fieldset))}
    </div>
  );
  const titleOf = ({ title, fields }: Fieldset): ReactNode => (
    <>
      {title}
      {fields.some((name) => invalid.includes(name)) && (
        <span className="form-error-mark" role="img" aria-label={t({ id: 'Has errors' })} />
      )}
    </>
  );

  if (layout === 'tabs' && fieldsets.length > 1) {
    const tabs = fieldsets.map((set) => ({ id: set.id, title: titleOf(set), content: fieldsOf(set) }));
    const selected = (tabs.find(({ id }) => id === open[0]) ?? tabs[0])?.id;
    return <Tabs label={t({ id: 'Sections' })} tabs={tabs} selected={selected} onSelect={show} />;
  }

  return fieldsets.map((fieldset, index) => {
    const { id } = fieldset;
    if (index === 0) return <div key={id}>{fieldsOf(fieldset)}</div>;
    if (layout === 'plain') {
      return (
        <fieldset key={id} className="form-group">
          <legend>{fieldset.title}</legend>
          {fieldsOf(fieldset)}
        </fieldset>
      );
    }
    const isOpen = open.includes(id);
    const toggle = (): void => (isOpen ? setOpen(open.filter((other) => other !== id)) : show(id));
    return (
      <div key={id} className="form-section">
        <button type="button" className="form-disclosure" aria-expanded={isOpen} onClick={toggle}>
          {titleOf(fieldset)}
          <ChevronDown aria-hidden />
        </button>
        {isOpen && fieldsOf(fieldset)}
      </div>
    );
  });
}
