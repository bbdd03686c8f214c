import path from 'node:path';
import type { LoaderContext } from 'webpack';
import type { Layer } from '../../addons/layer';
import { PACKAGE_SRC } from '../../package-root';

const quote = JSON.stringify;

/** Writes `src/config/addons.ts`: the loaders of the add-ons, in order, and then the project's. */
export default function listAddonLoaders(this: LoaderContext<{ layers: Layer[] }>): string {
  const layers = this.getOptions().layers.filter(({ entry }) => entry);
  const imports = layers.map(({ entry }, index) => `import * as layer${index} from ${quote(entry)};`);
  const loaders = layers.flatMap(({ name, loaders: named }, index) =>
    ['default', ...named].map((key) => {
      const label = key === 'default' ? name : `${name}:${key}`;
      return `{ name: ${quote(label)}, load: layer${index}.${key} },`;
    }),
  );
  if (layers.length > 0) {
    imports.unshift(`import { hostEditSides } from ${quote(path.join(PACKAGE_SRC, 'compat/edit-sides'))};`);
    loaders.unshift("{ name: 'edit sides', load: hostEditSides },");
  }
  return [...imports, 'export const addonLoaders = [', ...loaders, '];'].join('\n');
}
