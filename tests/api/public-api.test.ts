import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { createReport } from './report';

const FILE = path.join(__dirname, 'public-api.txt');

// A name that a release has had stays for good. To accept a new one, run this with UPDATE_API_REPORT=1.
test('the public API is as public-api.txt reports it (UPDATE_API_REPORT=1 rewrites that)', () => {
  const report = createReport();
  if (process.env.UPDATE_API_REPORT) writeFileSync(FILE, report);
  expect(report).toBe(readFileSync(FILE, 'utf8'));
});
