import { eraseLocation, isPhotoType, MOST_PHOTO_BYTES } from '../photos/location';

/** A photo to upload, without the position at which it was taken. Plone would give that to every visitor. */
export async function withoutLocation(file: File): Promise<File> {
  const { name, type, size, lastModified } = file;
  // Some systems know no type for an iPhone's photos.
  if (size > MOST_PHOTO_BYTES || !(isPhotoType(type) || /\.hei[cf]$/i.test(name))) return file;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return eraseLocation(bytes) ? new File([bytes], name, { type, lastModified }) : file;
}
