import { type Layer, shadowFolders } from '../../addons/layer';
import { listFiles, relativePath } from '../../files/paths';
import { assetModule, LOGO } from '../icons/assets';
import { inlineModule } from '../transform/source';

/** Under `customizations/`, the shadow of the project's `src/theme.js`. */
export const ENTRY_SHADOW = '@root/theme';

/** The icon or picture of Volto's that a path under `customizations/` means. */
function assetAt(name: string): string | undefined {
  const request = name.replace(/^((@plone\/)?volto\/)?/, '@plone/volto/');
  return name.endsWith('.svg') && assetModule(request) ? request : undefined;
}

/** Whether a path under `customizations/` is one that this folder applies: an icon, a picture or the theme's entry. */
export function isThemeShadow(name: string): boolean {
  return !!assetAt(name) || name.replace(/\.[jt]sx?$/, '') === ENTRY_SHADOW;
}

/** The shadows of Volto's icons and pictures, by request. Those have no file here, which other shadows go by. */
export function findAssetShadows(layers: Layer[]): Map<string, string> {
  const shadows = new Map<string, string>();
  for (const folder of layers.flatMap(shadowFolders)) {
    for (const file of listFiles(folder)) {
      const request = assetAt(relativePath(folder, file));
      if (request) shadows.set(inlineModule(assetModule(request)!), file);
      if (request === LOGO.request) shadows.set('../pictures/logo.svg', file);
    }
  }
  return shadows;
}
