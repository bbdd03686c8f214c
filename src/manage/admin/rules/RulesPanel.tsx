import { Plus, Trash2, Zap } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useHistory } from '../../../router/navigation-context';
import { useTranslate } from '../../../i18n/translate';
import { deleteControlpanel, getControlpanel } from '../../../store/resources/controlpanels';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import { useWrite } from '../../parts/use-write';
import { type PanelProps, PanelScreen } from '../PanelScreen';
import { RULES_PANEL, type RuleSummary } from './rule';
import { RuleDialog } from './RuleDialog';
import { RuleScreen } from './RuleScreen';

const pathOf = (id: string): string => `/controlpanel/rules/${encodeURIComponent(id)}`;

function RuleList(): ReactNode {
  const t = useTranslate();
  const history = useHistory();
  // Plone wraps the list in another.
  const rules = useResource(getControlpanel<{ items: RuleSummary[][] }>(RULES_PANEL));
  const { write } = useWrite(rules.reload);
  const [adding, setAdding] = useState(false);

  function state({ enabled, assigned }: RuleSummary): ReactNode {
    if (!enabled) return <span className="kit-badge">{t({ id: 'Disabled' })}</span>;
    const [tone, text] = assigned
      ? ['success', t({ id: 'Enabled' })]
      : ['warning', t({ id: 'Applies nowhere' })];
    return (
      <span className="kit-badge" data-tone={tone}>
        {text}
      </span>
    );
  }

  return (
    <PanelScreen
      title={t({ id: 'Content rules' })}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => setAdding(true)}>
          {t({ id: 'Add rule' })}
        </Button>
      }
    >
      <ListView
        label={t({ id: 'Content rules' })}
        resource={rules}
        rows={rules.data?.items.flat()}
        rowKey={({ id }) => id}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: ({ id, title, description }) => (
              <Named name={title} detail={description} href={pathOf(id)} picture={<Zap aria-hidden />} />
            ),
          },
          { id: 'trigger', title: t({ id: 'Trigger' }), cell: ({ trigger }) => trigger },
          { id: 'state', title: t({ id: 'State' }), cell: state },
        ]}
        menu={{
          name: ({ title }) => title,
          commands: ({ id, title }) => [
            {
              label: t({ id: 'Delete' }),
              icon: Trash2,
              danger: true,
              run: () => write(deleteControlpanel(RULES_PANEL, encodeURIComponent(id)), deletion(t, title)),
            },
          ],
        }}
      />
      {adding && <RuleDialog onSaved={(id) => history.push(pathOf(id))} onClose={() => setAdding(false)} />}
    </PanelScreen>
  );
}

export default function RulesPanel({ item }: PanelProps): ReactNode {
  return item ? <RuleScreen id={item} /> : <RuleList />;
}
