import { readFileSync } from 'node:fs';
import path from 'node:path';
import { MOVED } from '../../src/tooling/addons/moved';
import { loadProject } from '../../src/tooling/addons/project';
import { findModule } from '../../src/tooling/files/paths';
import { PACKAGE_SRC } from '../../src/tooling/package-root';
import { makeFolder } from '../support/folder';

test('each frontend module that a release had is where it was, or is listed as moved', () => {
  const released = readFileSync(path.join(__dirname, 'released-modules.txt'), 'utf8').trim().split('\n');
  expect(released.filter((name) => !findModule(path.join(PACKAGE_SRC, MOVED[name] ?? name)))).toEqual([]);
});

test('a moved module is imported and shadowed by its old path', () => {
  const { shadows, aliases, warnings } = loadProject(
    makeFolder({ 'package.json': '{}', 'src/customizations/site/views/event/When.tsx': '' }),
  );
  const when = path.join(PACKAGE_SRC, 'blocks/event-details/When');
  expect(warnings).toEqual([]);
  expect(shadows.map(({ target }) => target)).toEqual([`${when}.tsx`]);
  expect(aliases['portico-cms/src/site/views/event/When$']).toEqual([when]);
});
