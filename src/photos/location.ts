import { eraseInPng, isPng } from './png';

// A photo's position is overwritten where it stands. No byte moves, so the picture is not compressed again, keeps its
// other metadata, and no container (JPEG, WebP, AVIF, HEIC, TIFF) has to be understood.

const GPS_POINTER = 0x8825;
const ENTRY_BYTES = 12;
/** The size of one value of each of TIFF's field types, by its number. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8];
/** More entries than a real directory has. It bounds the work for bytes that only look like one. */
const MOST_ENTRIES = 256;
/** The rest of an XMP property after `Latitude` or `Longitude`, as an attribute or as an element. */
const XMP_VALUE = /^(\w+(?:=["']|>))([-+\d][\d.,NSEW]*)/;

function* occurrences(bytes: Uint8Array, text: string): Generator<number> {
  const [first = 0, ...rest] = [...text].map((char) => char.charCodeAt(0));
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
    if (bytes[at + 1] === rest[0] && rest.every((byte, index) => bytes[at + 1 + index] === byte)) yield at;
  }
}

/** `tiff` starts with what may be a TIFF header, which is how Exif data begins. */
function eraseGpsDirectory(tiff: Uint8Array, littleEndian: boolean): boolean {
  const view = new DataView(tiff.buffer, tiff.byteOffset, tiff.length);
  const short = (at: number): number => (at + 2 <= tiff.length ? view.getUint16(at, littleEndian) : 0);
  const long = (at: number): number => (at + 4 <= tiff.length ? view.getUint32(at, littleEndian) : 0);
  const entriesAt = (directory: number): number[] =>
    short(directory) > MOST_ENTRIES
      ? []
      : Array.from({ length: short(directory) }, (_, index) => directory + 2 + index * ENTRY_BYTES);

  const pointer = entriesAt(long(4)).find((entry) => short(entry) === GPS_POINTER && long(entry + 4) === 1);
  if (pointer === undefined) return false;
  const directory = long(pointer + 8);
  const entries = directory < 8 ? [] : entriesAt(directory);
  for (const entry of entries) {
    const size = (TYPE_BYTES[short(entry + 2)] ?? 0) * long(entry + 4);
    // A value of more than four bytes is stored apart. None of GPS is long, so a long one is damage, and is left.
    if (size > 4 && size <= 1024) tiff.fill(0, long(entry + 8), long(entry + 8) + size);
  }
  if (entries.length > 0) tiff.fill(0, directory, directory + 2 + entries.length * ENTRY_BYTES);
  return entries.length > 0;
}

function eraseInMetadata(bytes: Uint8Array): boolean {
  let found = false;
  for (const header of ['II*\0', 'MM\0*']) {
    for (const at of occurrences(bytes, header))
      found = eraseGpsDirectory(bytes.subarray(at), header.startsWith('II')) || found;
  }
  for (const name of ['Latitude', 'Longitude']) {
    for (const at of occurrences(bytes, name)) {
      const [, start = '', value] = XMP_VALUE.exec(String.fromCharCode(...bytes.subarray(at, at + 64))) ?? [];
      if (!value) continue;
      bytes.fill(0x20, at + start.length, at + start.length + value.length);
      found = true;
    }
  }
  return found;
}

/** Erases from an image file, in place, where it was taken: Exif's GPS data and XMP's coordinates. Says whether any byte changed. */
export function eraseLocation(bytes: Uint8Array): boolean {
  return isPng(bytes) ? eraseInPng(bytes, eraseInMetadata) : eraseInMetadata(bytes);
}

/** A photo is read whole to be cleaned, so a larger one is left as it is. */
export const MOST_PHOTO_BYTES = 256 * 1024 * 1024;

/** Whether files of this media type can hold a position. */
export function isPhotoType(type: string): boolean {
  return /^image\/(p?jpe?g|png|webp|avif|hei[cf]|tiff)/.test(type);
}
