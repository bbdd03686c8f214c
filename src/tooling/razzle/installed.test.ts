import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { installDigest } from './installed';

test('packages count as unchanged only while the package manager’s record is', () => {
  const root = mkdtempSync(path.join(tmpdir(), 'portico-installed-'));
  const digest = () => installDigest([path.join(root, 'node_modules/a/node_modules/b/index.js')]);
  const record = (text) => writeFileSync(path.join(root, 'node_modules/.yarn-state.yml'), text);
  mkdirSync(path.join(root, 'node_modules'));
  expect(digest()).not.toBe(digest());
  record('b@1');
  const first = digest();
  expect(digest()).toBe(first);
  record('b@2');
  expect(digest()).not.toBe(first);
  rmSync(root, { recursive: true });
});
