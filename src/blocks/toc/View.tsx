import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import { headingsOf } from '../../content/headings';
import { useTranslate } from '../../i18n/translate';
import type { BlockViewProps } from '../../registry/types';
import { cx } from '../../ui/cx';
import { nestHeadings, type TocEntry } from './entries';
import './toc.css';

interface TocData extends BlockData {
  title?: string;
  hide_title?: boolean;
  /** Such as `h2`. None means all. */
  levels?: string[];
  ordered?: boolean;
  sticky?: boolean;
}

function Entries({ entries, ordered }: { entries: TocEntry[]; ordered?: boolean }): ReactNode {
  const List = ordered ? 'ol' : 'ul';
  return (
    <List>
      {entries.map(({ anchor, text, items }) => (
        <li key={anchor}>
          <a href={`#${anchor}`}>{text}</a>
          {items.length > 0 && <Entries entries={items} ordered={ordered} />}
        </li>
      ))}
    </List>
  );
}

export function TocView(props: BlockViewProps<TocData>): ReactNode {
  const { data, properties, metadata = properties, variation, className, style } = props;
  const t = useTranslate();
  const wanted = [...headingsOf(metadata).values()].filter(
    ({ level }) => !data.levels?.length || data.levels.includes(`h${level}`),
  );
  if (wanted.length === 0) return null;
  const entries = nestHeadings(wanted);
  const title = data.title || t({ id: 'On this page' });
  const Custom = variation?.view;
  return (
    <nav
      className={cx('block table-of-contents', variation?.id, data.sticky && 'sticky', className)}
      style={style}
      aria-label={title}
    >
      {Custom ? (
        <Custom {...props} tocEntries={entries} />
      ) : (
        <>
          {!data.hide_title && <p className="eyebrow">{title}</p>}
          <Entries entries={entries} ordered={data.ordered} />
        </>
      )}
    </nav>
  );
}
