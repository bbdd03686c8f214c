import { type ReactNode, useContext, useLayoutEffect, useMemo, useRef, useState } from 'react';
import type { BlocksConfig } from '../../registry/types';
import { BlockPathContext, EditorContext } from '../context';
import { createEditorStore, type EditorData } from '../store/store';
import { useEditorHandle } from '../use-editor-handle';
import { Canvas } from './Canvas';

export interface BlocksFormProps {
  /** The container: anything with `blocks` and `blocks_layout`. */
  properties: EditorData;
  onChangeFormData(container: EditorData): void;
  /** Leave it out to let the list keep its own selection. */
  selectedBlock?: string | null;
  onSelectBlock?(id: string | null): void;
  /** For blocks that write a field. Default: the page's field is written. */
  onChangeField?(name: string, value: unknown): void;
  allowedBlocks?: string[];
  blocksConfig?: BlocksConfig;
  pathname?: string;
}

/** Keeps the last value for as long as new ones hold the same. Containers build these props anew on each render. */
function useShallow<Value extends object | undefined>(value: Value): Value {
  const kept = useRef(value);
  const [old, now] = [kept.current, value].map((each) => Object.entries(each ?? {}).flat());
  if (
    !kept.current !== !value ||
    old!.length !== now!.length ||
    old!.some((part, index) => part !== now![index])
  ) {
    kept.current = value;
  }
  return kept.current;
}

/** A controlled list of blocks, for containers that arrange their own. Undo belongs to the editor around it. */
export function BlocksForm(props: BlocksFormProps): ReactNode {
  const { properties, selectedBlock } = props;
  const outer = useContext(EditorContext);
  const [store] = useState(() => createEditorStore(properties));
  const latest = useRef(props);
  latest.current = props;
  /** What the container knows of, so that its own changes are not reported back to it. */
  const known = useRef({ data: properties, selected: null as string | null });

  useLayoutEffect(
    () =>
      store.subscribe(() => {
        const { data, selection } = store.getState();
        const before = known.current;
        const selected = selection ? (selection.parent[0] ?? selection.ids.at(-1)!) : null;
        known.current = { data, selected };
        if (data !== before.data) latest.current.onChangeFormData(data);
        if (selected !== before.selected) latest.current.onSelectBlock?.(selected);
      }),
    [store],
  );
  useLayoutEffect(() => {
    known.current = { ...known.current, data: properties };
    if (store.get() !== properties) store.replace(properties, { undoable: false });
  }, [store, properties]);
  const controlled = 'selectedBlock' in props;
  useLayoutEffect(() => {
    const selected = selectedBlock ?? null;
    if (!controlled || selected === known.current.selected) return;
    known.current = { ...known.current, selected };
    store.select(selected === null ? null : [selected]);
  }, [store, controlled, selectedBlock]);

  const onChangeField = useMemo(
    () => (name: string, value: unknown) =>
      (latest.current.onChangeField ?? (outer?.page ?? store).setField)(name, value),
    [outer, store],
  );
  const editor = useEditorHandle({
    store,
    page: outer?.page,
    pathname: props.pathname ?? outer?.pathname ?? '/',
    contentType: outer?.contentType,
    allowedBlocks: useShallow(props.allowedBlocks),
    blocksConfig: useShallow(props.blocksConfig),
    onChangeField,
  });
  return (
    <EditorContext value={editor}>
      <BlockPathContext value={null}>
        <Canvas />
      </BlockPathContext>
    </EditorContext>
  );
}
