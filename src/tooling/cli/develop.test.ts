import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder } from '../../../tests/support/folder';
import { makeRepository } from '../../../tests/support/repository';
import { loadProject } from '../addons/project';
import { readJson } from '../files/json';
import { PACKAGE_ROOT } from '../package-root';

function develop(checkouts) {
  const root = makeFolder({
    'package.json': { addons: ['news'] },
    'jsconfig.json': '{\n  // Mine\n}',
    'tsconfig.json': {},
    'mrs.developer.json': `\ufeff// Under way\n${JSON.stringify(checkouts)}`,
  });
  const command = [path.join(PACKAGE_ROOT, 'bin/portico.js'), 'develop'];
  return { root, ...spawnSync(process.execPath, command, { cwd: root, encoding: 'utf8' }) };
}

test('checks an add-on out into addons/, where the build and the editor find it', () => {
  const { root, status } = develop({
    repo: { url: makeRepository('news'), package: 'news', path: 'src' },
    off: { develop: false },
  });
  expect(status).toBe(0);
  expect(loadProject(root).addons[0].entry).toBe(path.join(root, 'addons/repo/src/index.js'));
  for (const file of ['jsconfig.json', 'tsconfig.json']) {
    const paths = { news: ['./addons/repo/src'], 'news/*': ['./addons/repo/src/*'] };
    expect(readJson(path.join(root, file))).toEqual({ compilerOptions: { paths } });
  }
  expect(readFileSync(path.join(root, 'jsconfig.json'), 'utf8')).toContain('// Mine');
});

test.each([
  [() => ({ news: { url: path.join(makeFolder(), 'nothing') } }), '"news" could not be checked out'],
  [() => ({ news: { url: makeRepository('news'), branch: 'typo' } }), '"news" has no branch or tag "typo"'],
  [() => ({ news: {} }), 'needs a "url"'],
  [() => ({ news: { url: 'x', packages: { a: 1 } } }), 'do not each name a folder'],
  [() => ({ '../news': { url: 'x' } }), 'must be the name of a folder'],
])('fails with the cause', (checkouts, message) => {
  expect(develop(checkouts())).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
});
