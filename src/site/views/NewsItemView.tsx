import type { ReactNode } from 'react';
import { getBlocks } from '../../content/tree';
import type { ViewProps } from '../../registry/types';
import { publicationDate } from '../../ui/dates';
import { FormattedDate } from '../../ui/FormattedDate';
import { PageBlocks } from './PageBlocks';
import { PlainBody } from './PlainBody';

export function NewsItemView({ content, location }: ViewProps): ReactNode {
  const published = publicationDate(content);
  return (
    <article id="page-document" className="block-flow newsitem-view">
      {published && (
        <p className="eyebrow dateline">
          <FormattedDate date={published} long />
        </p>
      )}
      {getBlocks(content).length > 0 ? (
        <PageBlocks content={content} location={location} />
      ) : (
        <PlainBody content={content} />
      )}
    </article>
  );
}
