import type { ReactNode } from 'react';
import type { BlockData } from '../../../api/types';
import { nestHeadings, type TocEntry } from '../../../blocks/toc/entries';
import { headingsOf } from '../../../content/headings';
import { useTranslate } from '../../../i18n/translate';
import type { BlockViewProps } from '../../../registry/types';
import { cx } from '../../../ui/cx';

interface TocData extends BlockData {
  title?: string;
  hide_title?: boolean;
  levels?: string[];
  ordered?: boolean;
}

function List({ entries, ordered }: { entries: TocEntry[]; ordered?: boolean }): ReactNode {
  const Tag = ordered ? 'ol' : 'ul';
  return (
    <Tag className={ordered ? 'ui ordered list' : 'ui bulleted list'} role="list">
      {entries.map(({ anchor, text, level, items }) => (
        <li key={anchor} className={`item headline-${level}`}>
          <a href={`#${anchor}`}>{text}</a>
          {items.length > 0 && <List entries={items} ordered={ordered} />}
        </li>
      ))}
    </Tag>
  );
}

function Menu({ entries }: { entries: TocEntry[] }): ReactNode {
  return (
    <div className="ui menu responsive-menu">
      {entries.map(({ anchor, text, level }) => (
        <div key={anchor} className={`item headline-${level}`}>
          <a href={`#${anchor}`}>{text}</a>
        </div>
      ))}
    </div>
  );
}

export function TocView(props: BlockViewProps<TocData>): ReactNode {
  const { data, properties, metadata = properties, variation } = props;
  const t = useTranslate();
  const headings = [...headingsOf(metadata).values()];
  const entries = nestHeadings(
    headings.filter(({ level }) => !data.levels?.length || data.levels.includes(`h${level}`)),
  );
  const Custom = variation?.view;
  const Entries = variation?.id === 'horizontalMenu' ? Menu : List;
  return (
    <nav
      className={cx('table-of-contents', variation?.id)}
      aria-label={data.title || t({ id: 'On this page' })}
    >
      {Custom ? (
        <Custom {...props} tocEntries={entries} />
      ) : (
        <>
          {data.title && !data.hide_title && <h2>{data.title}</h2>}
          <Entries entries={entries} ordered={data.ordered} />
        </>
      )}
    </nav>
  );
}
