import { Fragment, type ReactNode } from 'react';
import type { Content } from '../../../api/types';
import { blockConfigOf } from '../../../content/load-blocks';
import { RenderBlocks } from '../../../content/RenderBlocks';
import { getBlocks } from '../../../content/tree';
import { useTranslate } from '../../../i18n/translate';
import { parseDate } from '../../../ui/dates';
import { FormattedDate } from '../../../ui/FormattedDate';
import { describeValue, differingSettings } from './describe';
import type { Conflict } from './merge';
import type { Side } from './order';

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
  if (conflict.kind === 'order') {
    return (
      <ol>
        {getBlocks(conflict[side]).map(([id, { plaintext, '@type': type }]) => (
          <li key={id}>{describeValue(plaintext) || t({ id: blockConfigOf(type)?.title ?? type })}</li>
        ))}
      </ol>
    );
  }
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
