import { memo, type ReactNode, useEffect, useState } from 'react';
import { SlotRenderer } from '../content/Slot';
import { getBlocks } from '../content/tree';
import { config } from '../registry/config';
import { STATUS_ID } from './announce';
import { Canvas } from './canvas/Canvas';
import { BlockErrorContext, EditorContext, FieldErrorsContext } from './context';
import { Sidebar } from './sidebar/Sidebar';
import { SidebarTargetContext } from './sidebar/SidebarPortal';
import { useUndoKeys } from './store/hooks';
import type { EditorStore } from './store/types';
import { useEditorHandle } from './use-editor-handle';
import type { BlockError } from './validate-blocks';

export interface BlockEditorProps {
  store: EditorStore;
  /** The item's path, or its parent's while it is being added. */
  pathname: string;
  contentType?: string;
  /** Focuses the block that `config.blocks.initialBlocksFocus` names for the type, else the first. */
  isNew?: boolean;
  /** The content of the sidebar's Page tab. */
  settings?: ReactNode;
  /** By field. Blocks that edit a field show its errors. */
  errors?: Record<string, string[] | undefined>;
  /** Shown at its field among the block's settings. */
  blockError?: BlockError;
}

const NO_ERRORS = {};
const PageCanvas = memo(Canvas);

/** The canvas and its sidebar. */
export function BlockEditor({
  store,
  pathname,
  contentType,
  isNew,
  settings,
  errors,
  blockError,
}: BlockEditorProps): ReactNode {
  const editor = useEditorHandle({ store, pathname, contentType });
  const { t } = editor;
  const [sidebarTarget, setSidebarTarget] = useState<HTMLElement | null>(null);
  useUndoKeys(store);
  useEffect(() => {
    if (!isNew) return;
    const blocks = getBlocks(store.get());
    const wanted = config.blocks.initialBlocksFocus[contentType ?? ''];
    const first = blocks.find(([, data]) => data['@type'] === wanted) ?? blocks[0];
    if (first) store.select([first[0]], 'end');
  }, [store, isNew, contentType]);

  return (
    <EditorContext value={editor}>
      <SidebarTargetContext value={sidebarTarget}>
        <div className="block-editor">
          <section aria-label={t({ id: 'Page content' })}>
            <FieldErrorsContext value={errors ?? NO_ERRORS}>
              <BlockErrorContext value={blockError}>
                <PageCanvas />
              </BlockErrorContext>
            </FieldErrorsContext>
            <div id={STATUS_ID} aria-live="polite" className="kit-hidden" />
          </section>
          <Sidebar settings={settings} targetRef={setSidebarTarget} />
        </div>
        <SlotRenderer name="blockEditor" />
      </SidebarTargetContext>
    </EditorContext>
  );
}
