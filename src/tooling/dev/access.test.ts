import { developmentOrigins, isOwnRequest } from './access';

const origins = developmentOrigins('http://127.0.0.1:3001/', { PORT: '3000' });
const host = '127.0.0.1:3001';

test.each([
  [true, { host }],
  [true, { host, origin: 'http://localhost:3000' }],
  [true, { host, referer: 'http://127.0.0.1:3000/news', 'sec-fetch-site': 'same-site' }],
  [false, { host: 'a.test:3001' }],
  [false, { host, origin: 'http://a.test' }],
  [false, { host, origin: 'http://127.0.0.1:8000' }],
  [false, { host, origin: 'null' }],
  [false, { host, referer: 'http://a.test/' }],
  [false, { host, 'sec-fetch-site': 'cross-site' }],
])('lets the source be read: %s, for %j', (allowed, headers) => {
  expect(isOwnRequest(headers, origins)).toBe(allowed);
});
