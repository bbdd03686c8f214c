import { fieldsOf } from '../content/items';
import { notFound } from '../http/errors';
import type { Reply } from '../http/reply';
import { BLOB_TABLES } from '../store/blob-refs';
import { blobPath } from '../store/blobs';
import type { Call, Endpoint, Feature } from '../types';
import { getCalendar } from './calendar';
import { scaledFile } from './resize';
import { fit, scaleId, scaleSizes } from './scales';
import { sendFile } from './send-file';
import { filesIn, type StoredFile } from './stored-file';

/** The file in a field, or without a field's name the item's main one. */
function fileOf({ db, item }: Call, field: string | undefined): StoredFile {
  const files = new Map(filesIn(fieldsOf(db, item)));
  const file = field ? files.get(field) : (files.get('file') ?? files.get('image'));
  if (!file) throw notFound(`This item has no file${field ? ` in "${field}"` : ''}.`);
  return file;
}

/** Answers `field`, `field/scale` and `field-width-hash.extension`. Only the site's own sizes are ever made. */
async function getImage(call: Call): Promise<Reply> {
  const [first = 'image', scale] = call.segments;
  const [, field = first, id] = /^(.+)-(\d+-[0-9a-f]{32})\.\w+$/.exec(first) ?? [];
  const file = fileOf(call, field);
  const full = { name: '', width: file.width ?? 1, height: file.height ?? 1 };
  const sizes = [full, ...scaleSizes(call.site).map((box) => ({ name: box.name, ...fit(file, box) }))];
  const exact = sizes.find((size) => (id ? scaleId(file, size) === id : size.name === (scale ?? '')));
  // An address from before the image was replaced, or from Plone, gets today's image at about that width.
  const wanted = Number.parseInt(id ?? '', 10);
  const size =
    exact ??
    (id && (sizes.toSorted((a, b) => a.width - b.width).find(({ width }) => width >= wanted) ?? full));
  if (!size) throw notFound(`There is no image scale "${scale}".`);
  const source = await scaledFile(call.site, file, { width: size.width, height: size.height });
  return sendFile(call, file, { source, download: false, stable: Boolean(id && exact) });
}

function fileView(name: string, download: boolean): Endpoint {
  function handle(call: Call): Promise<Reply> {
    const file = fileOf(call, call.segments[0]);
    return sendFile(call, file, { source: blobPath(call.site.dataDir, file.$blob), download, stable: false });
  }
  return { method: 'GET', name, permission: 'View', handle };
}

export const files: Feature = {
  name: 'files',
  migrations: [BLOB_TABLES],
  endpoints: [
    { method: 'GET', name: '@@images', permission: 'View', handle: getImage },
    fileView('@@download', true),
    fileView('@@display-file', false),
    { method: 'GET', name: 'ics_view', permission: 'View', handle: getCalendar },
  ],
};
