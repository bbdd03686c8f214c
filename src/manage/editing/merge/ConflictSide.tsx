import { Fragment, type ReactNode } from 'react';
import type { BlocksContainer, Content } from '../../../api/types';
import { RenderBlocks } from '../../../content/RenderBlocks';
import { childContainer, getBlocks, MAX_BLOCK_DEPTH } from '../../../content/tree';
import { blockTitle } from '../../../editor/block-info';
import { useTranslate } from '../../../i18n/translate';
import { parseDate } from '../../../ui/dates';
import { FormattedDate } from '../../../ui/FormattedDate';
import { describeValue, differingSettings } from './describe';
import type { Conflict } from './merge';
import type { Side } from './order';

function BlockNames({ container, depth = 1 }: { container: BlocksContainer; depth?: number }): ReactNode {
  const t = useTranslate();
  return (
    <ol>
      {getBlocks(container).map(([id, block]) => {
        const { plaintext, '@type': type } = block;
        const inner = depth < MAX_BLOCK_DEPTH && childContainer(block);
        return (
          <li key={id}>
            {describeValue(plaintext) || blockTitle(type, t)}
            {inner && <BlockNames container={inner} depth={depth + 1} />}
          </li>
        );
      })}
    </ol>
  );
}

/** What one side of a conflict holds. */
export function ConflictSide({
  conflict,
  side,
  page,
}: {
  conflict: Conflict;
  side: Side;
  page: Content;
}): ReactNode {
  const t = useTranslate();
  if (conflict.kind === 'field') {
    const value = conflict[side];
    if (typeof value === 'string' && parseDate(value)) return <FormattedDate date={value} includeTime />;
    return <p>{describeValue(value) || <em>{t({ id: 'Empty' })}</em>}</p>;
  }
  if (conflict.kind === 'order') return <BlockNames container={conflict[side]} />;
  const block = conflict[side];
  if (!block) return <em>{t({ id: 'Deleted' })}</em>;
  return (
    <>
      <div className="block-flow nested">
        <RenderBlocks
          content={{ blocks: { [side]: block }, blocks_layout: { items: [side] } }}
          metadata={page}
        />
      </div>
      <dl>
        {differingSettings(block, conflict[side === 'mine' ? 'theirs' : 'mine']).map(([name, text]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{text || t({ id: 'Empty' })}</dd>
          </Fragment>
        ))}
      </dl>
    </>
  );
}
