import type { ReactNode } from 'react';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { Notice } from '../../ui/Notice';
import { ScriptedSubmit } from '../ScriptedSubmit';
import { useSubmit } from '../use-submit';

export interface CommentFormProps {
  label: string;
  action: string;
  text?: string;
  /** Asks a visitor who they are. */
  asksAuthor?: boolean;
  onSend(text: string, author: Record<string, string>): Promise<unknown>;
  /** Set for a form that was opened by a button, and can be closed again. */
  onCancel?(): void;
}

export function CommentForm({
  label,
  action,
  text,
  asksAuthor,
  onSend,
  onCancel,
}: CommentFormProps): ReactNode {
  const t = useTranslate();
  const { onSubmit, busy, error } = useSubmit(async ({ text: typed = '', ...author }, form) => {
    await onSend(typed, author);
    form.reset();
  });
  return (
    <form className="comment-form" method="post" onSubmit={onSubmit}>
      <label className="labelled">
        <span>{label}</span>
        <textarea name="text" rows={3} defaultValue={text} autoFocus={!!onCancel} required />
      </label>
      {asksAuthor && (
        <div className="comment-author">
          <label className="labelled">
            <span>{t({ id: 'Name' })}</span>
            <input name="author_name" autoComplete="name" />
          </label>
          <label className="labelled">
            <span>{t({ id: 'Email' })}</span>
            <input name="author_email" type="email" autoComplete="email" />
          </label>
        </div>
      )}
      {error && (
        <Notice tone="error">
          {t({ id: 'Your comment was not saved: {reason}' }, { reason: explainError(error, t) })}
        </Notice>
      )}
      <div className="button-row">
        <ScriptedSubmit busy={busy}>{action}</ScriptedSubmit>
        {onCancel && (
          <button type="button" className="button quiet" onClick={onCancel}>
            {t({ id: 'Cancel' })}
          </button>
        )}
      </div>
    </form>
  );
}
