import { type BlockPath, isSamePath } from '../../content/operations/containers';
import { selectRange } from '../commands/navigate';
import type { EditorHandle } from '../context';
import { frames, type Spot } from './frames';

/** Marking text on past its block's edge selects whole blocks. */
function watchSweep(editor: EditorHandle, start: BlockPath): void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  let reached = start;
  addEventListener(
    'mousemove',
    ({ clientX, clientY }) => {
      const path = frames.around(document.elementFromPoint(clientX, clientY), editor)?.path;
      if (path && path.length >= start.length && !isSamePath(path, reached))
        selectRange(editor, start, (reached = path));
    },
    options,
  );
  addEventListener(
    'mouseup',
    () => {
      stop.abort();
      if (!isSamePath(start, reached)) selectRange(editor, start, reached, 'block');
    },
    options,
  );
  addEventListener('dragstart', () => stop.abort(), options);
}

/** Selects by mouse: a block, a range with Shift, or one block more or less with Control or Command. */
export function selectByMouse({ editor, path }: Spot, event: MouseEvent): void {
  const { selection } = editor.store.getState();
  const id = path.at(-1)!;
  const elsewhere =
    selection && !(selection.ids.length === 1 && isSamePath([...selection.parent, ...selection.ids], path));
  if (elsewhere && event.shiftKey) {
    event.preventDefault();
    selectRange(editor, [...selection.parent, selection.ids[0]!], path, 'block');
  } else if (
    elsewhere &&
    (event.metaKey || event.ctrlKey) &&
    isSamePath(selection.parent, path.slice(0, -1))
  ) {
    event.preventDefault();
    const others = selection.ids.filter((other) => other !== id);
    editor.store.setSelection(
      { ...selection, ids: selection.ids.includes(id) ? others : [...others, id] },
      'block',
    );
  } else {
    editor.store.select(path);
    if ((event.target as HTMLElement).isContentEditable) watchSweep(editor, path);
  }
}
