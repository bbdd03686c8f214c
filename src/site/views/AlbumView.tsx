import type { ReactNode } from 'react';
import { GalleryTemplate } from '../../blocks/listing/templates';
import type { ViewProps } from '../../registry/types';
import { FolderView } from './FolderView';

export default function AlbumView(props: ViewProps): ReactNode {
  return (
    <FolderView {...props}>
      <GalleryTemplate items={props.content.items ?? []} eager />
    </FolderView>
  );
}
