import type { BlockData, Summary } from '../../api/types';
import { blockAt } from '../../content/operations/block-at';
import { changeBlock } from '../../content/operations/change-block';
import { findBlock } from '../../content/operations/find-block';
import { newBlockId } from '../../content/operations/new-block-id';
import type { BlockEntry } from '../../content/tree';
import { explainError } from '../../i18n/errors/explain';
import { toast } from '../../ui/kit/toast';
import { announce } from '../announce';
import type { EditorHandle } from '../context';
import { MAX_PASTE_LINES, PasteTooLargeError } from '../paste/limits';
import type { Pasted } from '../paste/read-clipboard';
import { emptyImageBlock, toBlock } from '../paste/to-blocks';
import { type Place, putBlocks } from './add';
import { copiesOf } from './arrange';
import { allows, roomIn, rulesAt } from './rules';

/** An image block's own keys, for an image on this site. */
export function imageData(url: string, item?: Partial<Summary>): Partial<BlockData> {
  return { url, image_field: item?.image_field ?? undefined, image_scales: item?.image_scales ?? undefined };
}

export function reportPasteError({ t }: Pick<EditorHandle, 't'>, error: unknown): void {
  if (!(error instanceof PasteTooLargeError)) throw error;
  toast.error(
    t(
      { id: 'That is too much to paste at once. The limit is {count, number} paragraphs.' },
      { count: MAX_PASTE_LINES },
    ),
  );
}

export function reportMissingImages({ t }: Pick<EditorHandle, 't'>, count: number): void {
  if (count === 0) return;
  toast.info(
    t(
      { id: '{count, plural, one {# image} other {# images}} could not be pasted. Checks shows where.' },
      { count },
    ),
  );
}

function embeddedFile(url: unknown): File | undefined {
  const [, type, extension, base64] = /^data:(image\/(\w+)[^;,]*);base64,(.*)$/s.exec(String(url)) ?? [];
  try {
    return new File(
      [Uint8Array.from(atob(base64 ?? '?'), (byte) => byte.charCodeAt(0))],
      `image.${extension}`,
      { type },
    );
  } catch {
    return undefined;
  }
}

async function uploadInto(editor: EditorHandle, id: string, file: File): Promise<void> {
  const { store, t } = editor;
  toast.info(t({ id: 'Uploading {name}…' }, { name: file.name }));
  try {
    const item = await editor.upload(file);
    store.update((data) => {
      // It may have been moved meanwhile.
      const path = findBlock(data, id);
      const block = path && blockAt(data, path);
      return block ? changeBlock(data, path, { ...block, ...imageData(item['@id'], item) }) : data;
    });
  } catch (error) {
    toast.error(`${file.name}: ${explainError(error, t)}`);
  }
}

function toEntries({ blocks, nodes, images }: Pasted, files: Map<string, File>): BlockEntry[] {
  if (blocks.length > 0) return copiesOf(blocks);
  const image = (file: File | undefined, alt?: unknown): BlockEntry => {
    const id = newBlockId();
    if (file) files.set(id, file);
    return [id, emptyImageBlock(alt)];
  };
  return [
    ...nodes.map((node): BlockEntry =>
      String(node.url).startsWith('data:')
        ? image(embeddedFile(node.url), node.alt)
        : [newBlockId(), toBlock(node)],
    ),
    ...images.map((file) => image(file)),
  ];
}

/**
 * Inserts a paste as blocks, and uploads its pictures. `around` are the two halves of a text that it cuts through.
 * If the container does not take all of it, nothing changes, the user is told, and the result is false.
 */
export function pasteBlocks(
  editor: EditorHandle,
  place: Place,
  pasted: Pasted,
  around: [before: BlockEntry[], after: BlockEntry[]] = [[], []],
): boolean {
  const { t } = editor;
  const files = new Map<string, File>();
  const entries = toEntries(pasted, files);
  if (entries.length === 0) return true;
  const rules = rulesAt(editor, place.parent);
  const all = [...around[0], ...entries, ...around[1]];
  const fits = all.length <= roomIn(editor, place.parent) + (place.replaces ? 1 : 0);
  if (!fits || !entries.every(([, data]) => allows(rules, data['@type']))) {
    toast.error(t({ id: 'These blocks do not fit here.' }));
    return false;
  }
  putBlocks(editor, place, all);
  editor.store.select([...place.parent, entries.at(-1)![0]], 'end');
  announce(t({ id: '{count, plural, one {# block} other {# blocks}} added' }, { count: entries.length }));
  void [...files].reduce(
    (previous, [id, file]) => previous.then(() => uploadInto(editor, id, file)),
    Promise.resolve(),
  );
  if (pasted.blocks.length === 0) {
    const unread = entries.filter(([id, data]) => data['@type'] === 'image' && !data.url && !files.has(id));
    reportMissingImages(editor, unread.length);
  }
  return true;
}
