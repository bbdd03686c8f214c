import { Check, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Summary } from '../../../api/types';
import { joinPath, toHref } from '../../../api/urls';
import { useTranslate } from '../../../i18n/translate';
import { deleteContent } from '../../../store/resources/content';
import { searchContent } from '../../../store/resources/search';
import { getWorkflow, transitionWorkflow } from '../../../store/resources/workflow';
import { useResource } from '../../../store/use-resource';
import { FormattedDate } from '../../../ui/FormattedDate';
import { Checkbox } from '../../../ui/kit/Checkbox';
import { Screen } from '../../../ui/kit/Screen';
import { useAppSelector } from '../../../store/hooks';
import { canManageSite } from '../../gate/rights';
import { Banner } from '../../parts/Banner';
import { ListView, PAGE_SIZE, useListState } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { deletion } from '../../parts/questions';
import type { MaybeCommands } from '../../parts/RowMenu';
import { StateBadge } from '../../parts/StateBadge';
import { useWrite } from '../../parts/use-write';
import { PanelScreen } from '../PanelScreen';

const CONVERSATION = /\/(\+|%2B){2}conversation(\+|%2B){2}default\//i;

const pageOf = (comment: Summary): string => comment['@id'].split(CONVERSATION)[0] || '/';
const isPending = (comment: Summary): boolean => comment.review_state === 'pending';

export default function Moderation(): ReactNode {
  const t = useTranslate();
  const list = useListState();
  const [pendingOnly, setPendingOnly] = useState(false);
  const query = {
    portal_type: 'Discussion Item',
    review_state: pendingOnly ? 'pending' : undefined,
    SearchableText: list.text,
    metadata_fields: ['author_name', 'created', 'in_response_to'],
    sort_on: 'created',
    sort_order: 'descending',
    b_start: (list.page - 1) * PAGE_SIZE,
    b_size: PAGE_SIZE,
  };
  const comments = useResource(searchContent('/', query, 'moderation'));
  const sample = comments.data?.items.find(isPending);
  // Plone's API has no workflow for comments.
  const workflow = useResource(sample ? getWorkflow(sample['@id']) : null);
  const { write } = useWrite(comments.reload);
  const Frame = useAppSelector(canManageSite) ? PanelScreen : Screen;
  const authorOf = (comment: Summary): string =>
    (comment.author_name as string | null) || t({ id: 'Anonymous' });

  const commands = (comment: Summary): MaybeCommands => [
    isPending(comment) &&
      workflow.data && {
        label: t({ id: 'Approve' }),
        icon: Check,
        run: () =>
          write(transitionWorkflow(joinPath(comment['@id'], '@workflow/publish')), {
            done: t({ id: 'Published' }),
          }),
      },
    {
      label: t({ id: 'Delete' }),
      icon: Trash2,
      danger: true,
      run: () =>
        write(
          deleteContent(comment['@id'].replace(CONVERSATION, '/@comments/')),
          deletion(t, comment.title, comment.description),
        ),
    },
  ];
  function filter(selected: boolean): void {
    setPendingOnly(selected);
    list.setPage(1);
  }

  return (
    <Frame title={t({ id: 'Moderate comments' })}>
      {workflow.error?.status === 404 && (
        <Banner>{t({ id: 'This backend lets comments be approved in its own user interface only.' })}</Banner>
      )}
      <ListView
        label={t({ id: 'Comments' })}
        resource={comments}
        rows={comments.data?.items}
        total={comments.data?.items_total ?? 0}
        rowKey={(comment) => comment['@id']}
        state={list}
        searchLabel={t({ id: 'Search comments' })}
        filters={
          <Checkbox isSelected={pendingOnly} onChange={filter}>
            {t({ id: 'Pending review' })}
          </Checkbox>
        }
        columns={[
          {
            id: 'author',
            title: t({ id: 'Author' }),
            cell: (comment) => (
              <Named name={authorOf(comment)} detail={<FormattedDate date={comment.created} includeTime />} />
            ),
          },
          { id: 'text', title: t({ id: 'Comment' }), cell: ({ description }) => description },
          {
            id: 'page',
            title: t({ id: 'Page' }),
            cell: (comment) => (
              <a href={toHref(pageOf(comment))}>
                {(comment.in_response_to as string | null) || pageOf(comment)}
              </a>
            ),
          },
          {
            id: 'state',
            title: t({ id: 'State' }),
            cell: (comment) => <StateBadge state={comment.review_state} />,
          },
        ]}
        menu={{ name: authorOf, commands }}
      />
    </Frame>
  );
}
