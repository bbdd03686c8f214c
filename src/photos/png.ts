const SIGNATURE_BYTES = 8;
/** Text chunks in which Exif or XMP is compressed or spelled in hex, so that a position cannot be found in them. */
const ENCODED_METADATA =
  /^(?:tEXt|zTXt|iTXt)Raw profile type (?:exif|APP1|xmp)|^zTXtXML:com\.adobe\.xmp|^iTXtXML:com\.adobe\.xmp.\cA/s;
/** The type of a private chunk that every reader passes over. */
const BLANK_TYPE = new TextEncoder().encode('blNk');

const textOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 32));

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit += 1) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

export function isPng(bytes: Uint8Array): boolean {
  return textOf(bytes).startsWith('\x89PNG');
}

/** Applies `erase` to each chunk of metadata, blanks those that it could not read, and mends their checksums. */
export function eraseInPng(bytes: Uint8Array, erase: (chunk: Uint8Array) => boolean): boolean {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let changed = false;
  // A chunk is its length, its type, its data, and a checksum of the middle two.
  for (let at = SIGNATURE_BYTES; at + 12 <= bytes.length;) {
    const end = at + 8 + view.getUint32(at);
    if (end + 4 > bytes.length) break;
    const chunk = bytes.subarray(at + 4, end);
    const isEncoded = ENCODED_METADATA.test(textOf(chunk));
    if (isEncoded) chunk.fill(0).set(BLANK_TYPE);
    if (isEncoded || (/^(eXIf|iTXt|tEXt)/.test(textOf(chunk)) && erase(chunk))) {
      view.setUint32(end, crc32(chunk));
      changed = true;
    }
    at = end + 4;
  }
  return changed;
}
