import type { StoredFile } from './stored-file';

/** Browsers other than Safari cannot draw it, and sharp's own builds cannot decode it. */
export const isHeic = (file: StoredFile): boolean => /^image\/hei[cf]/.test(file['content-type']);

/** The type in which an image is shown: its own if browsers draw that, else JPEG. */
export function shownType({ 'content-type': type, width }: StoredFile): string {
  return !width || /^image\/(jpeg|png|gif|webp|avif|svg\+xml)$/.test(type) ? type : 'image/jpeg';
}
