import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Button } from './Button';
import { ask } from './detached';
import { Dialog } from './Dialog';

export interface Question {
  title: string;
  /** It can use `intl`, but not the store. */
  message?: ReactNode;
  confirmLabel: string;
  /** Default: "Cancel". */
  cancelLabel?: string;
  /** Marks an action that cannot be undone. The focus then starts on the way out. */
  danger?: boolean;
}

function Confirmation(props: Question & { onAnswer(confirmed: boolean): void }): ReactNode {
  const { title, message, confirmLabel, cancelLabel, danger, onAnswer } = props;
  const t = useTranslate();
  const actions = (
    <>
      <Button autoFocus={danger} onPress={() => onAnswer(false)}>
        {cancelLabel ?? t({ id: 'Cancel' })}
      </Button>
      <Button autoFocus={!danger} variant={danger ? 'danger' : 'primary'} onPress={() => onAnswer(true)}>
        {confirmLabel}
      </Button>
    </>
  );
  return (
    <Dialog title={title} role="alertdialog" size="small" actions={actions} onClose={() => onAnswer(false)}>
      {typeof message === 'string' ? <p>{message}</p> : message}
    </Dialog>
  );
}

/** Asks a question in a dialog, and resolves with whether the answer was yes. */
export function confirm(question: Question): Promise<boolean> {
  return ask<boolean>((answer) => <Confirmation {...question} onAnswer={answer} />);
}
