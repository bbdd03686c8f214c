import type { ReactNode } from 'react';
import { FormDialog } from '../../forms/FormDialog';
import { useTranslate } from '../../i18n/translate';
import { schemaOf } from '../parts/schema-of';

export interface SendBackDialogProps {
  /** The transition's title. */
  title: string;
  onSend(reason: string): Promise<unknown>;
  onClose(): void;
}

/** Asks a reviewer why an item goes back to its author. */
export default function SendBackDialog({ title, onSend, onClose }: SendBackDialogProps): ReactNode {
  const t = useTranslate();
  const schema = schemaOf({
    reason: {
      title: t({ id: 'Reason' }),
      description: t({ id: 'The author sees it above the page, and in its history.' }),
      widget: 'textarea',
    },
  });
  return (
    <FormDialog
      title={title}
      submitLabel={title}
      schema={schema}
      onSubmit={({ reason }) => onSend(String(reason ?? ''))}
      onClose={onClose}
    />
  );
}
