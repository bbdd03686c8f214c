import { type CSSProperties, type ReactNode, type SyntheticEvent, useRef, useState } from 'react';
import type { Comment } from '../../api/types/comments';
import { joinPath } from '../../api/urls';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import type { RequestAction } from '../../registry/types';
import { useAppLocation, useReload } from '../../router/navigation-context';
import { deleteComment } from '../../store/resources/comments';
import { FormattedDate } from '../../ui/FormattedDate';
import { Notice } from '../../ui/Notice';
import { sentParam } from '../plain-forms/plain-form';
import { StoredHtml } from '../views/StoredHtml';
import { commentForm, editForm, REPLY_PARAM } from './comment-forms';
import { CommentForm, Thanks } from './CommentForm';
import { PAGE_PARAM, workflowPath } from './conversation';

export interface CommentItemProps {
  comment: Comment;
  /** The path of the item that is being discussed. */
  path: string;
  depth: number;
  /** It waits for approval. Only moderators and its author are told. */
  pending: boolean;
  canApprove: boolean;
  canReply: boolean;
  asksAuthor: boolean;
  /** Sends a change, and then loads the conversation again. */
  change(action: RequestAction): Promise<void>;
}

type Mode = 'reply' | 'edit' | 'delete';

export function CommentItem({
  comment,
  path,
  depth,
  pending,
  canApprove,
  canReply,
  asksAuthor,
  change,
}: CommentItemProps): ReactNode {
  const t = useTranslate();
  const element = useRef<HTMLElement>(null);
  const reload = useReload();
  const { '@id': address, comment_id: id, text } = comment;
  const replyForm = commentForm(path, id);
  // Without JavaScript, the address says that the form is open, and then that it was sent.
  const query = new URLSearchParams(useAppLocation().search);
  const [replied, setReplied] = useState(query.get(sentParam(replyForm)));
  const [mode, setMode] = useState<Mode | undefined>(
    query.get(REPLY_PARAM) === id && !replied ? 'reply' : undefined,
  );
  const [failure, setFailure] = useState('');
  const author = comment.author_name || comment.author_username || t({ id: 'Anonymous' });
  const approval = joinPath(workflowPath(path, id), 'publish');

  function close(): void {
    setMode(undefined);
    element.current?.focus();
  }

  function act(action: RequestAction): void {
    setFailure('');
    change(action).then(close, (error: unknown) => setFailure(explainError(error, t)));
  }

  async function onReplied(outcome: string): Promise<void> {
    await reload();
    setReplied(outcome);
    close();
  }

  function openReply(event: SyntheticEvent): void {
    event.preventDefault();
    setReplied(null);
    setMode('reply');
  }

  const button = (label: string, onClick: () => void, tone = 'quiet'): ReactNode => (
    <button type="button" className={`button ${tone}`} onClick={onClick}>
      {label}
    </button>
  );

  return (
    <article
      ref={element}
      id={`comment-${id}`}
      className={depth ? 'comment reply' : 'comment'}
      style={{ '--depth': depth } as CSSProperties}
      tabIndex={-1}
    >
      <header>
        <strong>{author}</strong> <FormattedDate className="muted" date={comment.creation_date} includeTime />
        {pending && <span className="eyebrow">{t({ id: 'Awaiting approval' })}</span>}
      </header>
      {mode === 'edit' ? (
        <CommentForm
          form={editForm(comment)}
          label={t({ id: 'Comment' })}
          action={t({ id: 'Save' })}
          text={text.data}
          onSent={() => reload().then(close)}
          onCancel={close}
        />
      ) : (
        <StoredHtml
          value={{
            data: text.data,
            'content-type': text['mime-type'] === 'text/html' ? 'text/html' : 'text/plain',
          }}
        />
      )}
      <div className="comment-actions">
        {pending &&
          canApprove &&
          button(
            t({ id: 'Approve' }),
            () => act({ type: 'APPROVE_COMMENT', request: { op: 'post', path: approval, data: {} } }),
            'primary',
          )}
        {canReply && (
          <form action={`#comment-${id}`} onSubmit={openReply}>
            {query.has(PAGE_PARAM) && (
              <input type="hidden" name={PAGE_PARAM} value={query.get(PAGE_PARAM) ?? ''} />
            )}
            <button className="button quiet" name={REPLY_PARAM} value={id}>
              {t({ id: 'Reply' })}
            </button>
          </form>
        )}
        {comment.is_editable && button(t({ id: 'Edit' }), () => setMode('edit'))}
        {comment.is_deletable && button(t({ id: 'Delete' }), () => setMode('delete'))}
      </div>
      {mode === 'delete' && (
        <Notice tone="warning">
          <div className="button-row">
            {t({ id: 'Delete this comment and its replies?' })}
            {button(t({ id: 'Yes, delete' }), () => act(deleteComment(address)), 'danger')}
            {button(t({ id: 'Cancel' }), close)}
          </div>
        </Notice>
      )}
      {failure && <Notice tone="error">{failure}</Notice>}
      {replied && <Thanks outcome={replied} />}
      {mode === 'reply' && (
        <CommentForm
          form={replyForm}
          label={t({ id: 'Reply to {author}' }, { author })}
          action={t({ id: 'Send' })}
          asksAuthor={asksAuthor}
          onSent={onReplied}
          onCancel={close}
        />
      )}
    </article>
  );
}
