import type { ReactNode } from 'react';
import { FormDialog } from '../../../forms/FormDialog';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { postControlpanel, updateControlpanel } from '../../../store/resources/controlpanels';
import { lastSegment } from '../../parts/paths';
import { schemaOf } from '../../parts/schema-of';
import { type Rule, RULES_PANEL } from './rule';

const EVENTS = { '@id': '/@vocabularies/plone.contentrules.events' };

export interface RuleDialogProps {
  /** Absent for a new one. */
  rule?: Rule;
  onSaved(id: string): void;
  onClose(): void;
}

export function RuleDialog({ rule, onSaved, onClose }: RuleDialogProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const schema = schemaOf({
    title: { title: t({ id: 'Title' }), required: true },
    description: { title: t({ id: 'Description' }) },
    event: !rule && { title: t({ id: 'Trigger' }), required: true, vocabulary: EVENTS },
    enabled: { title: t({ id: 'Enabled' }), type: 'boolean' },
    stop: { title: t({ id: 'Run no further rules after this one' }), type: 'boolean' },
    cascading: { title: t({ id: 'Its actions may trigger other rules' }), type: 'boolean' },
  });
  const { title, description, enabled = true, stop = false, cascading = false } = rule ?? {};

  async function save(value: FormValues): Promise<void> {
    const data = { ...value, description: value.description ?? '' };
    // Plone takes `stop` under another name when a rule changes, and switches off whatever is left out.
    if (rule) await dispatch(updateControlpanel(rule['@id'], { ...data, stopExecuting: value.stop }));
    onSaved(rule?.id ?? lastSegment((await dispatch(postControlpanel(RULES_PANEL, data)))['@id']));
  }
  return (
    <FormDialog
      title={title ?? t({ id: 'Add rule' })}
      schema={schema}
      initial={{ title, description, enabled, stop, cascading }}
      onSubmit={save}
      onClose={onClose}
    />
  );
}
