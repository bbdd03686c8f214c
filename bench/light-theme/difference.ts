import sharp from 'sharp';

/** A pixel differs when a colour channel is off by more than this, of 255. Two scales of one photo are off by less. */
export const TOLERANCE = 24;

const CHANNELS = 3;
const MARK = [255, 0, 255];

/**
 * The share of the pixels in which two pictures differ, from 0 to 1. Where one is larger, all that it has more differs.
 * With `marked`, the first picture is saved there with its differing pixels in magenta.
 */
export async function difference(first: string, second: string, marked?: string): Promise<number> {
  const read = (file: string) => sharp(file).removeAlpha().raw().toBuffer({ resolveWithObject: true });
  const [a, b] = await Promise.all([read(first), read(second)]);
  const width = Math.min(a.info.width, b.info.width);
  const height = Math.min(a.info.height, b.info.height);
  let equal = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const inA = (y * a.info.width + x) * CHANNELS;
      const inB = (y * b.info.width + x) * CHANNELS;
      let off = 0;
      for (let channel = 0; channel < CHANNELS; channel++)
        off = Math.max(off, Math.abs(a.data[inA + channel] - b.data[inB + channel]));
      if (off <= TOLERANCE) equal++;
      else a.data.set(MARK, inA);
    }
  }
  if (marked) await sharp(a.data, { raw: a.info }).png({ compressionLevel: 1 }).toFile(marked);
  return 1 - equal / (Math.max(a.info.width, b.info.width) * Math.max(a.info.height, b.info.height));
}
