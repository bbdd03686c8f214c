import type { ReactNode } from 'react';
import type { Content } from '../../api/types';

/** The title and description of an item that has no blocks to show them. */
export function ContentHeading({ content: { title, description, id } }: { content: Content }): ReactNode {
  return (
    <>
      <h1 className="documentFirstHeading">{title || id}</h1>
      {description && <p className="documentDescription">{description}</p>}
    </>
  );
}
