import type { ReactNode } from 'react';
import type { Content } from '../../api/types';
import { Image } from '../../ui/Image';
import { hasImage } from '../../ui/image-source';
import { ContentHeading } from './ContentHeading';
import { StoredHtml } from './StoredHtml';

/** The heading, lead image and text of an item that has no blocks. */
export function PlainBody({ content }: { content: Content }): ReactNode {
  const caption = content.image_caption as string | undefined;
  return (
    <>
      <ContentHeading content={content} />
      {hasImage(content, 'image') && (
        <div className="block image center">
          <figure>
            <Image
              item={content}
              imageField="image"
              sizes="(min-width: 50rem) 46rem, 100vw"
              loading="eager"
            />
            {caption && <figcaption>{caption}</figcaption>}
          </figure>
        </div>
      )}
      <StoredHtml value={content.text} />
    </>
  );
}
