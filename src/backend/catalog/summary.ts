import type { ImageField, Summary } from '../../api/types';
import { urlOf } from '../content/address';
import { type Item, itemByUid } from '../content/items';
import { isoTime } from '../content/time';
import { linkItemTarget } from '../fields/links';
import { describeImage, scaleSizes } from '../files/scales';
import { isStoredFile, type StoredFile } from '../files/stored-file';
import { encodePath, SITE_ID } from '../http/address';
import { own } from '../http/params';
import { typeOf } from '../schema/types';
import { can } from '../security/access';
import type { Call, Json } from '../types';
import { type Brief, briefOf } from './brief';
import { NO_EFFECTIVE, NO_EXPIRY } from './dates';

/** Listings leave out the scales that are wider than the image. */
function listedImage({ site }: Call, field: string, file: StoredFile): ImageField {
  const sizes = scaleSizes(site).filter(({ width }) => width <= (file.width ?? 0));
  return describeImage(sizes, field, file, '');
}

/** An item's images by field, the one that stands for it first. Null if it has none that this user may view. */
export function imageScalesOf(call: Call, brief: Brief): Record<string, ImageField[]> | null {
  const scales: Record<string, ImageField[]> = {};
  const linked = brief.preview_image_link && itemByUid(call.db, brief.preview_image_link);
  const linkedImage = linked && can(call, 'View', linked) && briefOf(call.db, linked).image;
  if (linked && isStoredFile(linkedImage)) {
    const image = listedImage(call, 'image', linkedImage);
    scales.preview_image_link = [{ ...image, base_path: encodePath(linked.path) }];
  }
  for (const name of ['preview_image', 'image']) {
    const file = brief[name];
    if (isStoredFile(file)) scales[name] = [listedImage(call, name, file)];
  }
  return Object.keys(scales).length > 0 ? scales : null;
}

function readableSize(bytes = 0): string {
  if (bytes <= 1024) return bytes === 0 ? '0 KB' : '1 KB';
  const power = Math.min(3, Math.floor(Math.log2(bytes) / 10));
  return `${(bytes / 1024 ** power).toFixed(1)} ${'KMG'[power - 1]}B`;
}

/** The catalog's other columns, which a search gets by naming them in `metadata_fields`. */
function metadataOf(call: Call, item: Item, brief: Brief): Json {
  const { file, image, preview_image, preview_image_link, subjects, creators, remoteUrl, ...plain } = brief;
  const [created, modified] = [isoTime(item.created), isoTime(item.modified)];
  return {
    location: null,
    sync_uid: null,
    ...plain,
    UID: item.uid,
    id: item.name,
    getId: item.name,
    getPath: `/${SITE_ID}${item.path}`,
    getURL: urlOf(call, item),
    portal_type: item.type,
    Type: typeOf(call.site, item).title,
    Title: brief.title ?? '',
    Description: brief.description ?? '',
    Subject: subjects ?? [],
    Creator: creators?.[0] ?? '',
    listCreators: creators ?? [],
    created,
    modified,
    CreationDate: created,
    ModificationDate: modified,
    Date: brief.effective ?? modified,
    EffectiveDate: brief.effective ?? 'None',
    ExpirationDate: brief.expires ?? 'None',
    expires: brief.expires ?? isoTime(NO_EXPIRY),
    exclude_from_nav: brief.exclude_from_nav ?? false,
    is_folderish: item.folderish,
    getIcon: image ? true : null,
    hasPreviewImage: preview_image || preview_image_link ? true : null,
  };
}

/** An item as listings describe it. It does not check that the user may view the item. */
export function summaryOf(call: Call, item: Item, metadata: string[] = []): Summary {
  const brief = briefOf(call.db, item);
  const summary = {
    '@id': urlOf(call, item),
    '@type': item.type,
    type_title: typeOf(call.site, item).title,
    title: brief.title ?? '',
    description: brief.description?.replace(/\r?\n/g, ' ') ?? '',
  };
  const all = metadata.length > 0 ? metadataOf(call, item, brief) : {};
  const extra = metadata.includes('_all')
    ? all
    : Object.fromEntries(metadata.map((name) => [name, own(all, name)]));
  if (item.parent === null) return { ...extra, ...summary };
  const file = [brief.file, brief.image].find(isStoredFile);
  const scales = imageScalesOf(call, brief);
  return {
    ...extra,
    ...summary,
    review_state: item.state,
    effective: brief.effective ?? isoTime(NO_EFFECTIVE),
    start: brief.start ?? null,
    end: brief.end ?? null,
    head_title: brief.head_title ?? null,
    nav_title: brief.nav_title ?? null,
    getObjSize: readableSize(file?.size),
    getRemoteUrl: brief.remoteUrl ? linkItemTarget(call, item, brief.remoteUrl) : null,
    mime_type: file?.['content-type'] ?? 'text/plain',
    image_field: Object.keys(scales ?? {})[0] ?? '',
    image_scales: scales,
  };
}
