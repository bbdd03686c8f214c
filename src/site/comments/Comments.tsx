import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { toHref } from '../../api/urls';
import { useReload } from '../../router/navigation-context';
import { preload, usePreloaded } from '../../content/preloaded';
import { useTranslate } from '../../i18n/translate';
import type { AppLocation, LoaderContext, RequestAction } from '../../registry/types';
import { showsScreen } from '../../router/screen-address';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { selectAsync } from '../../store/resources/async-data';
import { useResource } from '../../store/use-resource';
import { Notice } from '../../ui/Notice';
import { Pagination } from '../../ui/Pagination';
import { pageIn } from '../../ui/paging';
import { receiveForm, refusalKey } from '../plain-forms/plain-form';
import { loginPath } from '../session-links';
import { commentForm, REPLY_PARAM } from './comment-forms';
import { CommentForm } from './CommentForm';
import { CommentItem } from './CommentItem';
import './comments.css';
import {
  conversationRead,
  depthsOf,
  PAGE_PARAM,
  PAGE_SIZE,
  pendingRead,
  selectCanModerate,
  workflowPath,
} from './conversation';

export default function Comments({
  content: { '@id': path },
  location,
}: {
  content: Content;
  location: AppLocation;
}): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const reload = useReload();
  const anonymous = useAppSelector((state) => !state.userSession.token);
  const moderates = useAppSelector(selectCanModerate);
  const { data: conversation, error } = usePreloaded(conversationRead(path, location.search));
  const pending = usePreloaded(moderates ? pendingRead(path) : null).data ?? [];
  const workflow = useResource(
    pending[0] ? { type: 'READ', request: { op: 'get', path: workflowPath(path, pending[0]) } } : null,
  );
  const refused = useAppSelector((state) => !!selectAsync(state, refusalKey(commentForm(path)))?.data);
  if (!conversation && !error) return null;
  const { items = [], items_total: total = 0, permissions } = conversation ?? {};
  const canReply = !!permissions?.can_reply;
  const depths = depthsOf(items);

  async function change(action: RequestAction): Promise<void> {
    await dispatch(action);
    await reload();
  }

  return (
    <section id="comments" className="comments page narrow" aria-labelledby="comments-title">
      <h2 id="comments-title">{t({ id: 'Comments' })}</h2>
      {error && <Notice tone="warning">{t({ id: 'The comments could not be loaded.' })}</Notice>}
      {workflow.error?.status === 404 && (
        <Notice>{t({ id: 'This backend lets comments be approved in its own user interface only.' })}</Notice>
      )}
      {items.map((comment) => (
        <CommentItem
          key={comment.comment_id}
          comment={comment}
          path={path}
          depth={depths.get(comment.comment_id) ?? 0}
          pending={comment.review_state === 'pending' || pending.includes(comment.comment_id)}
          canApprove={!!workflow.data}
          canReply={canReply}
          asksAuthor={anonymous}
          change={change}
        />
      ))}
      <Pagination
        page={pageIn(location.search, PAGE_PARAM)}
        total={total}
        pageSize={PAGE_SIZE}
        param={PAGE_PARAM}
      />
      {(canReply || refused) && (
        <div id="add-comment">
          <CommentForm
            key={path}
            form={commentForm(path)}
            label={t({ id: 'Add a comment' })}
            action={t({ id: 'Send' })}
            asksAuthor={anonymous}
            onSent={reload}
          />
        </div>
      )}
      {!canReply && anonymous && <a href={toHref(loginPath(location))}>{t({ id: 'Log in to comment' })}</a>}
    </section>
  );
}

async function loadComments(context: LoaderContext): Promise<void> {
  const state = context.getState();
  const path = state.content.data?.['@id'];
  // Slots are loaded for an item's screens too, which do not show this one.
  if (!path || showsScreen(context.getState(), context.location.pathname)) return;
  const replyTo = new URLSearchParams(context.location.search).get(REPLY_PARAM) ?? '';
  await receiveForm(commentForm(path), context);
  if (/^\d+$/.test(replyTo)) await receiveForm(commentForm(path, replyTo), context);
  await Promise.all([
    preload(context, conversationRead(path, context.location.search)),
    selectCanModerate(state) && preload(context, pendingRead(path)),
  ]);
}

Comments.reduxAsyncConnect = [{ promise: loadComments }];
