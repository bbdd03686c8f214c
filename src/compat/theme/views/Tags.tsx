import type { ReactNode } from 'react';
import type { Content } from '../../../api/types';
import { joinPath, toHref, withQuery } from '../../../api/urls';
import { selectHome } from '../../../site/frame/home';
import { useAppSelector } from '../../../store/hooks';

export function Tags({ content }: { content: Content }): ReactNode {
  const search = joinPath(useAppSelector(selectHome), 'search');
  return (
    <div className="ui container tags">
      {content.subjects?.map((tag) => (
        <a key={tag} className="ui label" href={toHref(withQuery(search, { Subject: tag }))}>
          {tag}
        </a>
      ))}
    </div>
  );
}
