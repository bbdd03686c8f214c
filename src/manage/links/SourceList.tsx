import '../parts/parts.css';
import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import type { Source } from './incoming';

/** The pages that a warning is about. Each opens in a new tab, so that the question stays. */
export function SourceList({ sources }: { sources: Source[] }): ReactNode {
  return (
    <ul className="manage-list">
      {sources.map(({ '@id': path, title }) => (
        <li key={path}>
          <a href={toHref(path)} target="_blank" rel="noreferrer">
            {title}
          </a>
        </li>
      ))}
    </ul>
  );
}
