import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import type { BlockData, BlocksContainer } from '../../../api/types';
import { RenderBlocks } from '../../../content/RenderBlocks';
import { getBlocks } from '../../../content/tree';
import { useEditor } from '../../../editor/context';
import { useEditorState } from '../../../editor/store/hooks';
import { config } from '../../../registry/config';
import type { BlocksConfig, BlockViewProps } from '../../../registry/types';
import { Guard } from '../../../rendering/Guard';
import './canvas.css';
import { dressCanvas, readSettings } from './dress';

const Marker = ({ id, className, style }: BlockViewProps): ReactNode => (
  <i data-marks={id} className={className} style={style} />
);

const outlines = new WeakMap<BlockData, string>();

/** As JSON, the settings by which themes group a block. Typing changes none of them. */
function outlineOf(data: BlockData): string {
  const known =
    outlines.get(data) ?? JSON.stringify({ '@type': data['@type'], theme: data.theme, styles: data.styles });
  outlines.set(data, known);
  return known;
}

const pageOutline = (page: BlocksContainer): string =>
  `[${getBlocks(page).map(([id, data]) => `[${JSON.stringify(id)},${outlineOf(data)}]`)}]`;

function markedPage(outline: string): { content: BlocksContainer; blocksConfig: BlocksConfig } {
  const entries = JSON.parse(outline) as Array<[string, BlockData]>;
  const types = entries.map(([, { '@type': id }]) => [
    id,
    { ...config.blocks.blocksConfig[id], id, view: Marker },
  ]);
  return {
    content: { blocks: Object.fromEntries(entries), blocks_layout: { items: entries.map(([id]) => id) } },
    blocksConfig: Object.fromEntries(types) as BlocksConfig,
  };
}

/** Has the theme's renderer lay out the page unseen, with a marker for each block, and makes the canvas follow. */
export default function ThemedCanvas(): ReactNode {
  const outline = useEditorState(useEditor().store, ({ data }) => pageOutline(data));
  const page = useMemo(() => markedPage(outline), [outline]);
  const rendering = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const canvas = document.querySelector<HTMLElement>('.block-canvas');
    if (!canvas) return;
    const settings = readSettings(rendering.current!);
    // Edit sides arrive late, and React writes an element's classes anew when its own change.
    const observer = new MutationObserver(dress);
    function dress(): void {
      dressCanvas(canvas!, settings);
      observer.takeRecords();
    }
    observer.observe(canvas, { childList: true, subtree: true, attributeFilter: ['class'] });
    dress();
    return () => observer.disconnect();
  }, [page]);

  return (
    <div ref={rendering} hidden>
      <Guard resetKey={page}>
        <RenderBlocks {...page} />
      </Guard>
    </div>
  );
}
