import sharp from 'sharp';
import { startTestSite } from '../testing';

let site: any;
beforeAll(async () => (site = await startTestSite()));
afterAll(() => site.close());

test.each([
  [
    'Image',
    'image',
    ['@@images/image', '@@images/image/huge', '@@images/image/icon', '@@download', '@@display-file'],
  ],
  ['File', 'file', ['@@download/file', '@@images/file']],
])(
  'a photo in an item of the type %s tells visitors no position, and its editors can have the original',
  async (type, field, views) => {
    const photo = await sharp({ create: { width: 40, height: 30, channels: 3, background: 'teal' } })
      .withExif({ IFD3: { GPSMapDatum: 'Where we live' } })
      .jpeg()
      .toBuffer();
    expect(photo.includes('Where we live')).toBe(true);
    const value = {
      data: photo.toString('base64'),
      encoding: 'base64',
      'content-type': 'image/jpeg',
      filename: 'a.jpg',
    };
    const { '@id': url } = (await site.admin.post('/', { '@type': type, [field]: value })).body;
    for (const view of views) {
      const { body } = await site.visitor.get(`${url}/${view}`);
      expect([view, (await sharp(body).metadata()).format, body.includes('Where we live')]).toEqual([
        view,
        'jpeg',
        false,
      ]);
    }
    expect((await site.admin.get(`${url}/@@download`)).body).toEqual(photo);
  },
);
