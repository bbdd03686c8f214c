import fs from 'node:fs';
import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { DAY } from '../catalog/dates';
import { eachBlob } from '../store/blobs';
import { startTestSite } from '../testing';
import { sweep } from './sweep';

let site: any;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

const blank = (width, height) => sharp({ create: { width, height, channels: 3, background: 'teal' } });

function upload(field, bytes, filename, type) {
  const value = {
    data: Buffer.from(bytes).toString('base64'),
    encoding: 'base64',
    filename,
    'content-type': type,
  };
  return site.admin.post('/', { '@type': field === 'file' ? 'File' : 'Image', [field]: value });
}

test('a scale has the size that the API states, turned as the camera meant it', async () => {
  const photo = await blank(900, 600).withMetadata({ orientation: 6 }).jpeg().toBuffer();
  const { image } = (await upload('image', photo, 'photo.jpg', 'image/png')).body;
  expect(image).toMatchObject({
    width: 600,
    height: 900,
    'content-type': 'image/jpeg',
    scales: { mini: { width: 200, height: 300 } },
  });
  const answers = await Promise.all([1, 2].map(() => site.visitor.get(image.scales.mini.download)));
  for (const { body } of answers)
    expect(await sharp(body).metadata()).toMatchObject({ width: 200, height: 300, format: 'jpeg' });
  expect((await site.visitor.get(image.scales.huge.download)).body).toEqual(photo);
});

test('an address cannot ask for a size that the site does not have', async () => {
  await upload('image', await blank(900, 600).png().toBuffer(), 'a.png', 'image/png');
  const { body } = await site.visitor.get(`/a.png/@@images/image-333-${'0'.repeat(32)}.png`);
  expect(await sharp(body).metadata()).toMatchObject({ width: 400, format: 'png' });
});

test('a small file that claims too many pixels is refused unread', async () => {
  const png = await blank(1, 1).png().toBuffer();
  for (const offset of [16, 20]) png.writeUInt32BE(20_000, offset);
  png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
  const { status, body } = await upload('image', png, 'bomb.png', 'image/png');
  expect([status, body.message]).toEqual([400, expect.stringContaining('20000 × 20000')]);
});

test('HTML is never shown inline, and a file’s name cannot break out of its header', async () => {
  const { body } = await upload('file', '<script></script>', 'Ü"\r\nx: y.html', 'text/html');
  const { headers } = await site.visitor.get(`${body['@id']}/@@display-file/file`);
  expect(headers.get('content-disposition')).toBe("attachment; filename*=UTF-8''%C3%9C%22x%3A%20y.html");
});

test('a download answers ranges and revalidation', async () => {
  const { download } = (await upload('file', '0123456789', 'a.txt', 'text/plain')).body.file;
  const get = (headers) => site.visitor.get(download, undefined, headers);
  expect(String((await get({ range: 'bytes=2-4' })).body)).toBe('234');
  expect(String((await get({ range: 'bytes=-2' })).body)).toBe('89');
  expect(String((await get({ range: 'bytes=2-4', 'if-range': '"older"' })).body)).toBe('0123456789');
  expect((await get({ range: 'bytes=10-' })).status).toBe(416);
  expect((await get({ 'if-none-match': (await get({})).headers.get('etag') })).status).toBe(304);
});

test('a purged file leaves the disk after a day, unless a copy still has it', async () => {
  await upload('file', 'shared', 'a.txt', 'text/plain');
  await upload('file', 'alone', 'b.txt', 'text/plain');
  await site.admin.post('/@copy', { source: '/a.txt' });
  for (const path of ['/a.txt', '/b.txt']) await site.admin.delete(path);
  await site.admin.delete('/@recyclebin');
  fs.writeFileSync(`${site.dataDir}/tmp/left-behind`, '');
  const left = [];
  for (const days of [2, 2.5, 3.5]) {
    await sweep(site.store, undefined, Date.now() + days * DAY);
    const hashes = [];
    for await (const hash of eachBlob(site.dataDir)) hashes.push(hash);
    left.push(hashes.length);
  }
  expect(left).toEqual([2, 2, 1]);
  expect(fs.readdirSync(`${site.dataDir}/tmp`)).toEqual([]);
  expect(String((await site.visitor.get('/copy_of_a.txt/@@download')).body)).toBe('shared');
});

test('an event’s text stays text in iCalendar, and a whole day ends on the next', async () => {
  await site.admin.post('/', {
    '@type': 'Event',
    id: 'fair',
    title: 'Fair; bring cake',
    description: 'One\nEND:VEVENT',
    start: '2030-07-08T00:00:00Z',
    end: '2030-07-08T23:59:00Z',
    whole_day: true,
    recurrence: 'DTSTART:20300708T000000Z\nRRULE:FREQ=YEARLY;COUNT=3\nATTENDEE:mailto:a@a.test',
  });
  const lines = String((await site.admin.get('/fair/ics_view')).body).split('\r\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'SUMMARY:Fair\\; bring cake',
      'DESCRIPTION:One\\nEND:VEVENT',
      'DTSTART;VALUE=DATE:20300708',
      'DTEND;VALUE=DATE:20300709',
      'RRULE:FREQ=YEARLY;COUNT=3',
    ]),
  );
  expect(lines.join()).not.toContain('ATTENDEE');
  expect(String((await site.visitor.get('/ics_view')).body)).not.toContain('Fair');
});
