import { memo, type ReactNode, type RefObject, useCallback, useMemo, useRef } from 'react';
import type { BlockData, Content } from '../../api/types';
import { withBlockDefaults } from '../../content/block-defaults';
import { blockStyle } from '../../content/block-styles';
import { blockConfigOf, variationOf } from '../../content/load-blocks';
import { type BlockPath, containerAt } from '../../content/operations/containers';
import { config } from '../../registry/config';
import { useAppSelector } from '../../store/hooks';
import { EMPTY } from '../block-info';
import { indexOf } from '../commands/add';
import type { Rules } from '../commands/rules';
import { useEditor } from '../context';

import { createBlockActions } from './block-actions';
import { DefaultEdit } from './DefaultEdit';
import type { EditProps } from './edit-props';
import { EmptyColumn } from './EmptyColumn';
import { useTracked } from './use-tracked';

interface BlockContentProps {
  path: BlockPath;
  stored: BlockData;
  rules: Rules;
  selected: boolean;
  multiSelected: boolean;
  blockNode: RefObject<HTMLDivElement | null>;
}

/** Renders a block's edit side with the props that it expects. */
export const BlockContent = memo(function BlockContent({
  path,
  stored,
  rules,
  ...state
}: BlockContentProps): ReactNode {
  const editor = useEditor();
  const { store, page, intl, pathname, contentType } = editor;
  const id = path.at(-1)!;
  const type = stored['@type'];
  const block = blockConfigOf(type, rules.blocksConfig);
  const editable = !stored.readOnly;
  const Registered = editable ? block?.edit : undefined;
  const Edit = Registered ?? (type === EMPTY ? EmptyColumn : DefaultEdit);

  const container = useCallback(() => containerAt(store.get(), path.slice(0, -1)), [store, path]);
  const properties = useTracked<Content>(store, container);
  const metadata = useTracked<Content>(page, page.get);
  const navRoot = useAppSelector(({ navroot }) => navroot.data.navroot);

  const data = useMemo(
    () => (block ? withBlockDefaults(stored, block, intl) : stored),
    [stored, block, intl],
  );
  const shown = useRef(data);
  shown.current = data;
  const actions = useMemo(() => createBlockActions(editor, path, () => shown.current), [editor, path]);

  const props: EditProps = {
    ...actions,
    ...state,
    ...blockStyle(id, data, container() ?? {}),
    id,
    block: id,
    type,
    data,
    index: indexOf(editor, path),
    properties,
    metadata,
    path: pathname,
    pathname,
    contentType,
    navRoot,
    blocksConfig: rules.blocksConfig,
    allowedBlocks: rules.allowedBlocks,
    variation: variationOf(block, data),
    isEditMode: true,
    editable,
    manage: false,
    intl,
  };
  const EditSide = Registered && config.getComponent('EditSide').component;
  return EditSide ? (
    <EditSide Edit={Edit} blockPath={path} stored={stored} props={props} />
  ) : (
    <Edit {...props} />
  );
});
