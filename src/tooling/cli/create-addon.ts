import path from 'node:path';
import { mapPackagePaths } from '../addons/map-paths';
import { PACKAGE_NAME_PATTERN, parseAddonRequest } from '../addons/manifest';
import { readSite } from '../addons/project';
import { copyTemplate, demandEmpty } from '../create/copy-template';
import { setJsonValue } from '../files/json';

export function createAddon(name: string): void {
  const folder = path.basename(name);
  if (!PACKAGE_NAME_PATTERN.test(name) || name !== name.toLowerCase() || !/^[a-z]/.test(folder)) {
    throw new Error(
      `"${name}" cannot name an add-on. Use a package name in lower case, such as opening-hours.`,
    );
  }
  const { root, manifest } = readSite(process.cwd());
  const listed = manifest.addons ?? [];
  if (listed.some((entry) => parseAddonRequest(entry, 'package.json').name === name)) {
    throw new Error(`"${name}" is under "addons" in package.json already. Choose another name.`);
  }
  const target = path.join(root, 'addons', folder);
  demandEmpty(target);

  const words = folder.match(/[a-z0-9]+/g) ?? [];
  const capital = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);
  const block = words.map((word, index) => (index > 0 ? capital(word) : word)).join('');
  copyTemplate('addon', target, {
    names: { myAddon: block, 'My addon': capital(words.join(' ')) },
    manifest: {
      name,
      version: '0.1.0',
      main: 'src/index.ts',
      files: ['src', 'locales', 'public'],
      addons: [],
    },
  });
  mapPackagePaths(root, name, path.join(target, 'src'));
  setJsonValue(path.join(root, 'package.json'), ['addons'], [...listed, name]);
  console.log(
    `Made and enabled ${name} in addons/${folder}. Restart "yarn start" to find its block in the editor.`,
  );
}
