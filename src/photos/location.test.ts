import fc from 'fast-check';
import sharp from 'sharp';
import { eraseLocation } from './location';

/** 51° 30′ 32.3″ as Exif stores the seconds, in either byte order. */
const SECONDS = ['9e0c000064000000', '00000c9e00000064'];
const holdsSeconds = (exif?: Buffer) => SECONDS.some((hex) => exif?.includes(hex, 0, 'hex'));
const XMP = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
<rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="51,30.538N"><exif:GPSLongitude>7,39.12W</exif:GPSLongitude>
</rdf:Description></rdf:RDF></x:xmpmeta>`;

const plain = () => sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } });
const photo = (format) =>
  plain()
    .withExif({
      IFD0: { Copyright: 'The photographer' },
      IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 3230/100' },
    })
    .withXmp(XMP)
    .toFormat(format)
    .toBuffer();

test.each(['jpeg', 'png', 'webp', 'avif'])(
  'a %s loses its position, and keeps its pixels and its credit',
  async (format) => {
    const bytes = await photo(format);
    const before = await sharp(Buffer.from(bytes)).metadata();
    const pixels = await sharp(Buffer.from(bytes)).raw().toBuffer();
    expect([holdsSeconds(before.exif), String(before.xmp).includes('30.538')]).toEqual([true, true]);

    expect(eraseLocation(bytes)).toBe(true);
    const { exif, xmp } = await sharp(bytes).metadata();
    expect(holdsSeconds(exif)).toBe(false);
    expect(String(xmp)).not.toMatch(/30\.538|39\.12/);
    expect(exif?.includes('The photographer')).toBe(true);
    expect(await sharp(bytes).raw().toBuffer()).toEqual(pixels);
    expect(eraseLocation(bytes)).toBe(false);
  },
);

test.each(['jpeg', 'png', 'webp', 'tiff'])('a %s without a position stays as it is', async (format) => {
  const bytes = await plain()
    .withExif({ IFD0: { Copyright: 'The photographer' } })
    .toFormat(format as any)
    .toBuffer();
  const copy = Buffer.from(bytes);
  expect([eraseLocation(bytes), bytes.equals(copy)]).toEqual([false, true]);
});

test('a damaged or cut photo never makes it throw', async () => {
  const photos = [await photo('jpeg'), await photo('png')];
  const damage = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 20 });
  fc.assert(
    fc.property(fc.constantFrom(...photos), fc.nat(900), damage, (whole, length, changes) => {
      const bytes = Uint8Array.from(whole.subarray(0, length));
      for (const [at, byte] of changes) bytes[at] = byte;
      expect(() => eraseLocation(bytes)).not.toThrow();
    }),
    { seed: 1, numRuns: 500 },
  );
});
