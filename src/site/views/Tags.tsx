import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { joinPath, toHref, withQuery } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import { selectHome } from '../frame/home';

/** An item's tags, each leading to the items that share it. */
export function Tags({ content }: { content: Content }): ReactNode {
  const t = useTranslate();
  const search = joinPath(useAppSelector(selectHome), 'search');
  return (
    <nav className="tags page narrow" aria-label={t({ id: 'Tags' })}>
      {content.subjects?.map((tag) => (
        <a key={tag} href={toHref(withQuery(search, { Subject: tag }))}>
          {tag}
        </a>
      ))}
    </nav>
  );
}
