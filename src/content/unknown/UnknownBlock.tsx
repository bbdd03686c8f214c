import type { ReactNode } from 'react';
import type { BlockData } from '../../api/types';
import { RichText } from '../rich-text/RichText';
import { recogniseText } from './recognise';

/** What can be read of a block whose type nothing shows. `children` are the blocks inside it. */
export default function UnknownBlock({
  data,
  children,
}: {
  data: BlockData;
  children?: ReactNode;
}): ReactNode {
  const text = recogniseText(data);
  if (text.length === 0 && !children) return null;
  return (
    <div className="block unknown">
      <div className="block-flow nested">
        <RichText value={text} />
        {children}
      </div>
    </div>
  );
}
