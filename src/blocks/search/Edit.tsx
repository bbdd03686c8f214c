import type { ReactNode } from 'react';
import { BlockPreview } from '../../editor/canvas/BlockPreview';
import type { EditProps } from '../../editor/canvas/edit-props';
import { BlockSettings } from '../../editor/sidebar/BlockSettings';
import { getQuerystring } from '../../store/resources/querystring';
import { useResource } from '../../store/use-resource';

export function SearchEdit(props: EditProps): ReactNode {
  const sortable = useResource(props.selected ? getQuerystring() : null).data?.sortable_indexes;
  return (
    <>
      <BlockPreview {...props} />
      <BlockSettings {...props} schemaArgs={{ sortable }} />
    </>
  );
}
