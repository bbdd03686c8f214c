import path from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { addonFiles, makeFolder } from '../../../../tests/support/folder';
import { loadProject } from '../../addons/project';
import { HostPackagesPlugin } from './host-packages';

const uuid = (folder, says) => ({
  [`${folder}/uuid/package.json`]: { name: 'uuid' },
  [`${folder}/uuid/index.js`]: `module.exports = '${says}';`,
});
const importer = { 'src/index.js': "module.exports = require('uuid');" };

test.each([
  [{}, ['of the tools', 'at the top']],
  [{ uuid: '9' }, ['at the top', 'at the top']],
])(
  'in a site that lists %j, an add-on without uuid and one with it get the copies %j',
  async (dependencies, got) => {
    const root = makeFolder({
      'package.json': { addons: ['bare', 'careful'], dependencies },
      'entry.js': "module.exports = [require('bare'), require('careful')];",
      'node_modules/portico-tools/package.json': {},
      ...uuid('node_modules', 'at the top'),
      ...uuid('node_modules/portico-tools/node_modules', 'of the tools'),
      ...addonFiles('node_modules/bare', { files: importer }),
      ...addonFiles('node_modules/careful', {
        files: {
          ...importer,
          'package.json': { name: 'careful', main: 'src/index.js', dependencies: { uuid: '9' } },
        },
      }),
    });
    await promisify(webpack)({
      mode: 'none',
      entry: path.join(root, 'entry.js'),
      output: { path: root, library: { type: 'commonjs2' } },
      plugins: [new HostPackagesPlugin(loadProject(root))],
    });

    expect(jest.requireActual(path.join(root, 'main.js'))).toEqual(got);
  },
);
