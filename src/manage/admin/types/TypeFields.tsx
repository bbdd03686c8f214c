import { ArrowUp, Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { FieldSchema, Fieldset, JsonSchema } from '../../../api/types';
import { useTranslate } from '../../../i18n/translate';
import { getSchema } from '../../../store/resources/schema';
import { deleteSchemaField, updateSchema } from '../../../store/resources/type-fields';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { useDialog } from '../../parts/use-dialog';
import { useWrite } from '../../parts/use-write';
import { isOwnField } from './content-types';
import { FieldDialog } from './FieldDialog';

interface FieldRow {
  id: string;
  title: string;
  field: FieldSchema;
  fieldset: Fieldset;
}

function rowsOf({ fieldsets, properties }: JsonSchema): FieldRow[] {
  return fieldsets.flatMap((fieldset) =>
    fieldset.fields.map((id) => ({
      id,
      fieldset,
      field: properties[id] ?? {},
      title: properties[id]?.title || id,
    })),
  );
}

export function TypeFields({ type }: { type: string }): ReactNode {
  const t = useTranslate();
  const resource = useResource(getSchema(type));
  const { write } = useWrite(resource.reload);
  const [dialog, open] = useDialog();
  const schema = resource.data;

  const edit = (id?: string): void =>
    schema &&
    open((close) => (
      <FieldDialog type={type} schema={schema} id={id} onSaved={resource.reload} onClose={close} />
    ));

  function commands({ id, title, field, fieldset }: FieldRow): MaybeCommands {
    if (!isOwnField(field)) return [];
    const own = fieldset.fields.filter((other) => isOwnField(schema?.properties[other]));
    const index = own.indexOf(id);
    const fields = own.toSpliced(index, 1).toSpliced(index - 1, 0, id);
    return [
      { label: t({ id: 'Edit' }), icon: Pencil, run: () => edit(id) },
      index > 0 && {
        label: t({ id: 'Move up' }),
        icon: ArrowUp,
        run: () =>
          write(updateSchema(type, { fieldsets: [{ id: fieldset.id, title: fieldset.title, fields }] })),
      },
      {
        label: t({ id: 'Delete' }),
        icon: Trash2,
        danger: true,
        run: () =>
          write(
            deleteSchemaField(type, id),
            deletion(t, title, t({ id: 'What items hold in this field is no longer shown.' })),
          ),
      },
    ];
  }

  return (
    <>
      <ListView
        label={t({ id: 'Fields' })}
        resource={resource}
        rows={schema && rowsOf(schema)}
        rowKey={({ id }) => id}
        searchLabel={t({ id: 'Search fields' })}
        searchText={({ id, title }) => `${id} ${title}`}
        filters={
          <Button variant="primary" icon={Plus} isDisabled={!schema} onPress={() => edit()}>
            {t({ id: 'Add field' })}
          </Button>
        }
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: ({ id, title }) => (
              <Named name={schema?.required.includes(id) ? `${title} *` : title} detail={id} />
            ),
          },
          { id: 'type', title: t({ id: 'Type' }), cell: ({ field }) => field.factory },
          { id: 'fieldset', title: t({ id: 'Group' }), cell: ({ fieldset }) => fieldset.title },
          {
            id: 'origin',
            title: t({ id: 'Origin' }),
            cell: ({ field }) =>
              !isOwnField(field) && <span className="kit-badge">{String(field.behavior)}</span>,
          },
        ]}
        menu={{ name: ({ title }) => title, commands }}
      />
      {dialog}
    </>
  );
}
