import './parts.css';
import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';

export interface NamedProps {
  name: string;
  detail?: ReactNode;
  href?: string;
  /** An icon or an avatar. */
  picture?: ReactNode;
}

/** What a row of a table is about. */
export function Named({ name, detail, href, picture }: NamedProps): ReactNode {
  return (
    <span className="manage-named">
      {picture}
      <span>
        {href ? <a href={toHref(href)}>{name}</a> : <b>{name}</b>}
        {detail && <small>{detail}</small>}
      </span>
    </span>
  );
}
