import type { ReactNode } from 'react';
import { DefaultTemplate } from '../../blocks/listing/templates';
import type { ViewProps } from '../../registry/types';
import { FolderView } from './FolderView';

export default function ListingView(props: ViewProps): ReactNode {
  return (
    <FolderView {...props}>
      <DefaultTemplate items={props.content.items ?? []} eager />
    </FolderView>
  );
}
