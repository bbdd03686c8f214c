import type { Fields } from '../content/items';
import { notFound } from '../http/errors';
import type { Reply } from '../http/reply';
import { blobPath } from '../store/blobs';
import type { Call } from '../types';
import { scaledFile } from './resize';
import { fit, scaleId, scaleSizes } from './scales';
import { sendFile } from './send-file';
import { filesIn, type StoredFile } from './stored-file';

/** The file in a field, or without a field's name the item's main one. */
function fileOf(fields: Fields, field: string | undefined): StoredFile {
  const files = new Map(filesIn(fields));
  const file = field ? files.get(field) : (files.get('file') ?? files.get('image'));
  if (!file) throw notFound(`This item has no file${field ? ` in "${field}"` : ''}.`);
  return file;
}

/** Answers `field`, `field/scale` and `field-width-hash.extension`. Only the site's own sizes are ever made. */
async function getImage(call: Call, fields: Fields): Promise<Reply> {
  const [first = 'image', scale] = call.segments;
  const [, field = first, id] = /^(.+)-(\d+-[0-9a-f]{32})\.\w+$/.exec(first) ?? [];
  const file = fileOf(fields, field);
  const full = { name: '', width: file.width ?? 1, height: file.height ?? 1 };
  const sizes = [full, ...scaleSizes(call.site).map((box) => ({ name: box.name, ...fit(file, box) }))];
  const exact = sizes.find((size) => (id ? scaleId(file, size) === id : size.name === (scale ?? '')));
  // An address from before the image was replaced, or from Plone, gets today's image at about that width.
  const wanted = Number.parseInt(id ?? '', 10);
  const size =
    exact ??
    (id && (sizes.toSorted((a, b) => a.width - b.width).find(({ width }) => width >= wanted) ?? full));
  if (!size) throw notFound(`There is no image scale "${scale}".`);
  const { source, type } = await scaledFile(call.site, file, { width: size.width, height: size.height });
  const filename =
    type === file['content-type'] ? file.filename : file.filename.replace(/(\.\w+)?$/, '.jpeg');
  const shown = { ...file, filename, 'content-type': type };
  return sendFile(call, shown, { source, download: false, stable: Boolean(id && exact) });
}

type FileView = (call: Call, fields: Fields) => Promise<Reply>;

function fileView(download: boolean): FileView {
  return (call, fields) => {
    const file = fileOf(fields, call.segments[0]);
    return sendFile(call, file, { source: blobPath(call.site.dataDir, file.$blob), download, stable: false });
  };
}

/** The views that send a file out of `fields`, which are the item's own or an old version's. */
export const FILE_VIEWS: Record<string, FileView> = {
  '@@images': getImage,
  '@@download': fileView(true),
  '@@display-file': fileView(false),
};
