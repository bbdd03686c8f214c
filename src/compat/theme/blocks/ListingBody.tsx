import type { ReactNode } from 'react';
import { ListingBody as Results } from '../../../blocks/listing/ListingBody';
import { slugify } from '../../../content/headings';
import type { BlockViewProps } from '../../../registry/types';

export function ListingBody(props: BlockViewProps): ReactNode {
  const { headline, headlineTag } = props.data;
  const Headline = headlineTag === 'h3' ? 'h3' : 'h2';
  return (
    <>
      {typeof headline === 'string' && headline && (
        <Headline id={slugify(headline) || undefined} className="headline">
          {headline}
        </Headline>
      )}
      <div>
        <Results {...props} />
      </div>
    </>
  );
}
