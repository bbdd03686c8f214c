import type { ReactNode } from 'react';
import { blockConfigOf } from '../../content/load-blocks';
import type { EditProps } from '../canvas/edit-props';
import { schemaOf } from '../schema/enhance';
import { BlockDataForm } from './BlockDataForm';
import { SidebarPortal } from './SidebarPortal';

type BlockSettingsProps = EditProps & {
  /** More for the schema's function. */
  schemaArgs?: Record<string, unknown>;
};

function SettingsForm({ schemaArgs, onChangeField: _pageField, ...props }: BlockSettingsProps): ReactNode {
  const { data, blocksConfig } = props;
  const args = { ...props, ...schemaArgs, formData: data, props };
  return (
    <BlockDataForm
      {...props}
      formData={data}
      schema={schemaOf(blockConfigOf(data['@type'], blocksConfig), args)}
    />
  );
}

/** The form for a block's registered schema, in the sidebar. Give it the edit side's props. */
export function BlockSettings(props: BlockSettingsProps): ReactNode {
  return props.selected ? (
    <SidebarPortal selected>
      <SettingsForm {...props} />
    </SidebarPortal>
  ) : null;
}
