import type { ReactNode } from 'react';
import { lazyComponent } from '../../../code-splitting/lazy';
import { useHistory } from '../../../router/navigation-context';
import { Form } from '../../../forms/Form';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { getControlpanel, updateControlpanel } from '../../../store/resources/controlpanels';
import { useResource } from '../../../store/use-resource';
import { Tabs } from '../../../ui/kit/Tabs';
import { toast } from '../../../ui/kit/toast';
import { Loaded } from '../../parts/Loaded';
import { withoutFields } from '../../parts/schema-of';
import { type PanelProps, PanelScreen } from '../PanelScreen';
import { typePanel, TYPES_PANEL } from './content-types';
import { TypeFields } from './TypeFields';
import { TypeList } from './TypeList';

const TypeLayout = lazyComponent(() => import('./TypeLayout'));

/** Plone's API reports these two wrongly, and would store them in a form that it cannot read. */
const CONTAINMENT = ['allowed_content_types', 'filter_content_types'];

function TypeScreen({ type, view }: { type: string; view?: string }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const panel = useResource(getControlpanel(typePanel(type)));

  async function save(_value: FormValues, changed: FormValues): Promise<void> {
    await dispatch(updateControlpanel(`/@controlpanels/${typePanel(type)}`, changed));
    toast.success(t({ id: 'Saved' }));
    panel.reload();
  }

  return (
    <PanelScreen
      title={panel.data?.title ?? type}
      back={{ href: `/controlpanel/${TYPES_PANEL}`, label: t({ id: 'Content types' }) }}
      width={view === 'layout' ? 'full' : 'wide'}
    >
      <Loaded resource={panel}>
        {({ schema, data }) => (
          <Tabs
            label={t({ id: 'Content types' })}
            selected={view === 'schema' || view === 'layout' ? view : 'settings'}
            onSelect={(tab) =>
              history.replace(`/controlpanel/${typePanel(type)}${tab === 'settings' ? '' : `/${tab}`}`)
            }
            tabs={[
              {
                id: 'settings',
                title: t({ id: 'Settings' }),
                content: (
                  <div className="kit-card">
                    <Form
                      schema={withoutFields(schema, CONTAINMENT)}
                      initial={data}
                      layout="sections"
                      onSubmit={save}
                      warnOnLeave
                    />
                  </div>
                ),
              },
              { id: 'schema', title: t({ id: 'Fields' }), content: <TypeFields type={type} /> },
              {
                id: 'layout',
                title: t({ id: 'Blocks' }),
                content: <TypeLayout type={type} onChanged={panel.reload} />,
              },
            ]}
          />
        )}
      </Loaded>
    </PanelScreen>
  );
}

export default function TypesPanel({ item, view }: PanelProps): ReactNode {
  return item ? <TypeScreen type={item} view={view} /> : <TypeList />;
}
