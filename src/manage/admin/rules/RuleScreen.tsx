import { Globe, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { joinPath, toHref } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { getControlpanel, updateControlpanel } from '../../../store/resources/controlpanels';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Loaded } from '../../parts/Loaded';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';
import { type Rule, rulePanel } from './rule';
import { RuleDialog } from './RuleDialog';
import { RuleElements } from './RuleElements';

function Assignments({ rule, onChanged }: { rule: Rule; onChanged(): void }): ReactNode {
  const t = useTranslate();
  const { write, pending } = useWrite(onChanged);
  const applyEverywhere = (): void =>
    void write(updateControlpanel(rule['@id'], { 'form.button.ApplyOnWholeSite': true }), {
      done: t({ id: 'Saved' }),
    });
  return (
    <section className="kit-stack">
      <div className="kit-row manage-spread">
        <h2 className="manage-heading">{t({ id: 'Where it applies' })}</h2>
        {!rule.assignments.some(({ url }) => url === '/') && (
          <Button size="small" icon={Globe} isPending={pending} onPress={applyEverywhere}>
            {t({ id: 'Apply to the whole site' })}
          </Button>
        )}
      </div>
      {rule.assignments.length === 0 ? (
        <p className="kit-muted">
          {t({ id: 'Nowhere yet. To apply it in one folder, open “Content rules” in the toolbar there.' })}
        </p>
      ) : (
        <ul>
          {rule.assignments.map(({ url, title }) => (
            <li key={url}>
              <a href={toHref(joinPath(url, 'rules'))}>{title}</a>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}

export function RuleScreen({ id }: { id: string }): ReactNode {
  const t = useTranslate();
  const resource = useResource(getControlpanel<Rule>(rulePanel(id)));
  const [editing, setEditing] = useState(false);
  return (
    <PanelScreen
      title={resource.data?.title ?? t({ id: 'Content rules' })}
      description={resource.data?.event}
      back={{ href: '/controlpanel/rules', label: t({ id: 'Content rules' }) }}
      width="text"
      actions={
        resource.data && (
          <Button icon={Pencil} onPress={() => setEditing(true)}>
            {t({ id: 'Edit' })}
          </Button>
        )
      }
    >
      <Loaded resource={resource}>
        {(rule) => (
          <>
            <RuleElements rule={rule} resource={resource} kind="condition" />
            <RuleElements rule={rule} resource={resource} kind="action" />
            <Assignments rule={rule} onChanged={resource.reload} />
            {editing && (
              <RuleDialog rule={rule} onSaved={resource.reload} onClose={() => setEditing(false)} />
            )}
          </>
        )}
      </Loaded>
    </PanelScreen>
  );
}
