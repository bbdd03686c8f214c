import { config } from '../../registry/config';
import { mapUrl } from './map-url';

beforeAll(() => {
  config.settings.publicURL = 'https://a.test';
});

test('another site’s address is kept as it is', () => {
  expect(mapUrl('https://b.test/embed?bbox=1,2')).toBe('https://b.test/embed?bbox=1,2');
});

test.each([
  '/news',
  'https://a.test/news',
  'HTTPS://A.TEST:443/news',
  'https://me@a.test',
  'https://[',
  'javascript:1',
  null,
])('%s is not framed', (address) => expect(mapUrl(address)).toBeUndefined());
