import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Notice } from '../../ui/Notice';
import type { PlainForm } from '../plain-forms/plain-form';
import { usePlainForm } from '../plain-forms/use-plain-form';
import { HELD } from './comment-forms';

export interface CommentFormProps {
  form: PlainForm;
  label: string;
  action: string;
  text?: string;
  /** Asks a visitor who they are. */
  asksAuthor?: boolean;
  onSent(outcome: string): Promise<unknown>;
  /** Set for a form that was opened by a button, and can be closed again. */
  onCancel?(): void;
}

export function Thanks({ outcome }: { outcome: string }): ReactNode {
  const t = useTranslate();
  return outcome === HELD ? (
    <Notice>{t({ id: 'Thank you. Others will see your comment once a moderator has approved it.' })}</Notice>
  ) : (
    <Notice tone="success">{t({ id: 'Thank you for your comment.' })}</Notice>
  );
}

export function CommentForm({
  form,
  label,
  action,
  text,
  asksAuthor,
  onSent,
  onCancel,
}: CommentFormProps): ReactNode {
  const t = useTranslate();
  const { props, hiddenFields, typed, busy, failure, sent } = usePlainForm(form, onSent);
  return (
    <form className="comment-form" {...props}>
      {hiddenFields}
      {sent && !onCancel && <Thanks outcome={sent} />}
      <label className="labelled">
        <span>{label}</span>
        <textarea name="text" rows={3} defaultValue={typed.text ?? text} autoFocus={!!onCancel} required />
      </label>
      {asksAuthor && (
        <div className="comment-author">
          <label className="labelled">
            <span>{t({ id: 'Name' })}</span>
            <input name="author_name" defaultValue={typed.author_name} autoComplete="name" required />
          </label>
          <label className="labelled">
            <span>{t({ id: 'Email' })}</span>
            <input name="author_email" defaultValue={typed.author_email} type="email" autoComplete="email" />
          </label>
        </div>
      )}
      {failure && (
        <Notice tone="error">{t({ id: 'Your comment was not saved: {reason}' }, { reason: failure })}</Notice>
      )}
      <div className="button-row">
        <button className="button primary" aria-disabled={busy}>
          {action}
        </button>
        {onCancel && (
          <button type="button" className="button quiet" onClick={onCancel}>
            {t({ id: 'Cancel' })}
          </button>
        )}
      </div>
    </form>
  );
}
