import type { ReactNode } from 'react';
import { getBlocks } from '../../../content/tree';
import type { ViewProps } from '../../../registry/types';
import { ContentHeading } from '../../../site/views/ContentHeading';
import { PageBlocks } from '../../../site/views/PageBlocks';
import { StoredHtml } from '../../../site/views/StoredHtml';
import { RegisteredImage } from '../RegisteredImage';

/** An item's blocks. Without any: its heading, its image and its text. */
export function Body({ content, location }: ViewProps): ReactNode {
  if (getBlocks(content).length > 0) return <PageBlocks content={content} location={location} />;
  return (
    <>
      <ContentHeading content={content} />
      {content.image && (
        <RegisteredImage
          className="documentImage ui right floated image"
          item={content}
          imageField="image"
          loading="eager"
        />
      )}
      <StoredHtml value={content.text} />
    </>
  );
}
