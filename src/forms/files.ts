import type { IntlShape } from 'react-intl';
import type { Content, ImageField, Summary } from '../api/types';
import { getParentUrl } from '../api/urls';
import type { Translate } from '../i18n/translate';
import type { Dispatch } from '../registry/types';
import { useAppSelector } from '../store/hooks';
import { CREATE_CONTENT } from '../store/resources/content';
import { searchContent } from '../store/resources/search';
import { withoutLocation } from './without-location';

/** A form holds its file in memory, as text. The folder contents take larger ones, in pieces. */
export const MAX_FILE_SIZE = 50_000_000;

/** A file as the REST API takes it. */
export interface EncodedFile {
  data: string;
  encoding: 'base64';
  'content-type': string;
  filename: string;
}

export function formatSize(bytes: number, intl: IntlShape): string {
  const [unit, size] = bytes < 1e6 ? ['kilobyte', bytes / 1e3] : ['megabyte', bytes / 1e6];
  return intl.formatNumber(size, { style: 'unit', unit, maximumFractionDigits: 1 });
}

/** iPhones take photos in this format, which only Safari draws. Some systems know no type for it. */
export const isHeic = ({ name, type }: File): boolean =>
  /^image\/hei[cf]/.test(type) || /\.hei[cf]$/i.test(name);

/** Whether an upload becomes an Image rather than a File. */
export const isPicture = (file: File): boolean => file.type.startsWith('image/') && !isHeic(file);

/** Why a file cannot be taken, if there is a reason. */
export function fileProblem(
  file: File,
  imagesOnly: boolean,
  t: Translate,
  limit = MAX_FILE_SIZE,
): string | null {
  const { name, size, type } = file;
  if (size === 0) return t({ id: '{name} is empty.' }, { name });
  if (imagesOnly && isHeic(file))
    return t(
      { id: '{name} is a HEIC picture, which most browsers cannot show. Save it as a JPEG first.' },
      { name },
    );
  if (imagesOnly && !type.startsWith('image/')) return t({ id: '{name} is not an image.' }, { name });
  if (size > limit)
    return t({ id: '{name} is larger than {limit, number} MB.' }, { name, limit: limit / 1e6 });
  return null;
}

export function encodeFile(file: File): Promise<EncodedFile> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(reader.error);
    reader.onload = () => {
      const url = reader.result as string;
      const type = file.type || 'application/octet-stream';
      resolve({
        data: url.slice(url.lastIndexOf(',') + 1),
        encoding: 'base64',
        'content-type': type,
        filename: file.name,
      });
    };
    reader.readAsDataURL(file);
  });
}

/** The catalogue's entry for an item, which is what blocks store about their target. */
export async function findSummary(dispatch: Dispatch, path: string): Promise<Summary | undefined> {
  const query = { 'path.depth': 0, metadata_fields: '_all', show_inactive: 1 };
  return (await dispatch(searchContent(path, query, 'summary'))).items[0];
}

/** Makes an Image or a File in a folder, and gives its summary. */
export async function uploadFile(
  dispatch: Dispatch,
  folder: string,
  file: File,
  onProgress: (sent: number, total: number) => void = () => {},
  signal?: AbortSignal,
): Promise<Summary> {
  const [type, field] = isPicture(file) ? ['Image', 'image'] : ['File', 'file'];
  const data = { '@type': type, title: file.name, [field]: await encodeFile(await withoutLocation(file)) };
  const request = { op: 'post', path: folder, data, onProgress, signal } as const;
  const made = await dispatch<Content>({ type: CREATE_CONTENT, subrequest: 'upload', request });
  const { '@id': path, title, UID } = made;
  // The upload has happened, so a failed search must not make it look as if it had not.
  const found = await findSummary(dispatch, path).catch(() => undefined);
  return found ?? { '@id': path, '@type': type, title, UID };
}

/** The folder that takes uploads for the item on show: itself if it can hold items, else its parent. */
export function useUploadFolder(): string {
  return useAppSelector(({ content: { data } }) =>
    !data ? '/' : data.is_folderish ? data['@id'] : getParentUrl(data['@id']),
  );
}

/** The address of a small version of an item's image, if it has one. */
export function thumbnailOf(item: Partial<Summary>): string | undefined {
  const image: ImageField | undefined = item.image_scales?.[item.image_field ?? 'image']?.[0];
  const download = image?.scales?.preview?.download ?? image?.download;
  if (!download || download.startsWith('/')) return download;
  return `${image?.base_path ?? item['@id']}/${download}`;
}
