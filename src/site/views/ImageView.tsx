import type { ReactNode } from 'react';
import { joinPath } from '../../api/urls';
import type { ViewProps } from '../../registry/types';
import { Image } from '../../ui/Image';
import { ContentHeading } from './ContentHeading';
import { DownloadButton } from './DownloadButton';

export default function ImageView({ content }: ViewProps): ReactNode {
  const { image } = content;
  return (
    <div id="page-document" className="block-flow image-view">
      <ContentHeading content={content} />
      {image && (
        <>
          <figure>
            <Image
              item={content}
              imageField="image"
              alt={(content.alt_text as string | undefined) || content.title}
              sizes="(min-width: 50rem) 46rem, 100vw"
              loading="eager"
            />
          </figure>
          <DownloadButton file={image} href={joinPath(content['@id'], '@@download/image')} />
        </>
      )}
    </div>
  );
}
