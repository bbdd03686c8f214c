import { type ReactNode, useMemo, useState, useSyncExternalStore } from 'react';
import { shallowEqual } from 'react-redux';
import type { FieldSchema } from '../../api/types';
import type { EditorStore } from '../../editor/store/store';
import type { FormLayout } from '../../forms/Fieldsets';
import { SchemaForm } from '../../forms/SchemaForm';
import type { FormValues, FormErrors } from '../../forms/types';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { BLOCK_FIELDS } from './merge/merge';
import type { EditSession } from './session';
import { isLanguageIndependent } from './translation';

/** Reads the form without its blocks, as the same object for as long as only blocks change. */
function fieldsReader(store: EditorStore): () => FormValues {
  let last: FormValues = {};
  return () => {
    const { blocks: _blocks, blocks_layout: _layout, ...fields } = store.get();
    return shallowEqual(fields, last) ? last : (last = fields);
  };
}

interface ItemFieldsProps {
  session: EditSession;
  errors?: FormErrors;
  layout: FormLayout;
}

/** The fields of an item, other than its blocks. */
export function ItemFields({ session: { store, schema }, errors, layout }: ItemFieldsProps): ReactNode {
  const t = useTranslate();
  const isMultilingual = useAppSelector((state) => !!state.site.data.features?.multilingual);
  const [read] = useState(() => fieldsReader(store));
  const value = useSyncExternalStore(store.subscribe, read, read);
  const shown = useMemo(() => {
    const note = t({ id: 'Shared by all translations. A change here changes them too.' });
    const marked = (field: FieldSchema): FieldSchema =>
      isMultilingual && isLanguageIndependent(field)
        ? { ...field, description: [field.description, note].filter(Boolean).join(' ') }
        : field;
    const properties = Object.entries(schema.properties)
      .filter(([name]) => !BLOCK_FIELDS.includes(name))
      .map(([name, field]) => [name, marked(field)] as const);
    return { ...schema, properties: Object.fromEntries(properties) };
  }, [schema, isMultilingual, t]);
  return (
    <SchemaForm
      schema={shown}
      value={value}
      errors={errors}
      layout={layout}
      idPrefix={layout === 'sections' ? 'page-' : undefined}
      onChange={(_next, change) => store.setField(change.id, change.value)}
    />
  );
}
