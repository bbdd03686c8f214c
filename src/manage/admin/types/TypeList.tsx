import { Plus, Trash2 } from 'lucide-react';
import { createElement, type ReactNode, useState } from 'react';
import { useHistory } from '../../../router/navigation-context';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import {
  deleteControlpanel,
  getControlpanel,
  postControlpanel,
} from '../../../store/resources/controlpanels';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { lastSegment } from '../../parts/paths';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { schemaOf } from '../../parts/schema-of';
import { typeIcon } from '../../../forms/browser/type-icon';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { type ContentType, typePanel, TYPES_PANEL } from './content-types';

export function TypeList(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const types = useResource(getControlpanel<{ items: ContentType[] }>(TYPES_PANEL));
  const { write } = useWrite(types.reload);
  const [adding, setAdding] = useState(false);

  async function add(value: FormValues): Promise<void> {
    const made = await dispatch(postControlpanel(TYPES_PANEL, value));
    history.push(`/controlpanel/${typePanel(lastSegment(made['@id']))}`);
  }

  // Plone would delete a type that is in use, and leave its items unreadable.
  const commands = ({ id, title, count }: ContentType): MaybeCommands => [
    count === 0 &&
      id !== 'Plone Site' && {
        label: t({ id: 'Delete' }),
        icon: Trash2,
        danger: true,
        run: () =>
          write(
            deleteControlpanel(TYPES_PANEL, encodeURIComponent(id)),
            deletion(t, title, t({ id: 'This cannot be undone.' })),
          ),
      },
  ];
  const nameCell = ({ id, title, description }: ContentType): ReactNode => (
    <Named
      name={title}
      detail={description}
      href={`/controlpanel/${typePanel(id)}`}
      picture={createElement(typeIcon(id), { 'aria-hidden': true })}
    />
  );

  return (
    <PanelScreen
      title={t({ id: 'Content types' })}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t({ id: 'Add content type' })}
        </Button>
      }
    >
      <ListView
        label={t({ id: 'Content types' })}
        resource={types}
        rows={types.data?.items.toSorted((a, b) => a.title.localeCompare(b.title))}
        rowKey={({ id }) => id}
        columns={[
          { id: 'name', title: t({ id: 'Name' }), cell: nameCell },
          {
            id: 'count',
            title: t({ id: 'Items' }),
            align: 'end',
            isLabelled: true,
            cell: ({ count }) => count,
          },
        ]}
        menu={{ name: ({ title }) => title, commands }}
      />
      {adding && (
        <FormDialog
          title={t({ id: 'Add content type' })}
          schema={schemaOf({
            title: { title: t({ id: 'Title' }), required: true },
            description: { title: t({ id: 'Description' }) },
          })}
          submitLabel={t({ id: 'Add' })}
          onSubmit={add}
          onClose={() => setAdding(false)}
        />
      )}
    </PanelScreen>
  );
}
