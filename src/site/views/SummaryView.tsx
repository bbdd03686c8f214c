import type { ReactNode } from 'react';
import { SummaryTemplate } from '../../blocks/listing/templates';
import type { ViewProps } from '../../registry/types';
import { FolderView } from './FolderView';

export default function SummaryView(props: ViewProps): ReactNode {
  return (
    <FolderView {...props}>
      <SummaryTemplate items={props.content.items ?? []} eager />
    </FolderView>
  );
}
