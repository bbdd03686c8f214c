import type { ReactNode } from 'react';
import type { BlockData, BlocksContainer } from '../../../api/types';
import { nestHeadings, type TocEntry } from '../../../blocks/toc/entries';
import { type Heading, headingsOf } from '../../../content/headings';
import { blockConfigOf } from '../../../content/load-blocks';
import { walkBlocks } from '../../../content/tree';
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

/** As in Volto, the headings inside a container count only if its type says so, with `tocEntries`. */
function listedHeadings(page: BlocksContainer): Heading[] {
  const all = headingsOf(page);
  const listed: Heading[] = [];
  walkBlocks(page, (id, _data, [outermost]) => {
    const counts = !outermost || 'tocEntries' in (blockConfigOf(outermost[1]['@type']) ?? {});
    if (counts && all.has(id)) listed.push(all.get(id)!);
  });
  return listed;
}

export function TocView(props: BlockViewProps<TocData>): ReactNode {
  const { data, properties, metadata = properties, variation } = props;
  const t = useTranslate();
  const headings = listedHeadings(metadata);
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
