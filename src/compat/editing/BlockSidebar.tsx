import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { blockConfigOf } from '../../content/load-blocks';
import type { EditProps } from '../../editor/canvas/edit-props';
import { schemaOf } from '../../editor/schema/enhance';
import { BlockDataForm } from '../../editor/sidebar/BlockDataForm';

/** The form for a block's registered schema, which an edit side written for Volto puts into its `SidebarPortal`. */
export function BlockSidebar({ onChangeField: _pageField, ...props }: EditProps): ReactNode {
  const intl = useIntl();
  const { data, blocksConfig } = props;
  const schema = schemaOf(blockConfigOf(data['@type'], blocksConfig), {
    ...props,
    intl,
    formData: data,
    props,
  });
  return <BlockDataForm {...props} formData={data} schema={schema} />;
}
