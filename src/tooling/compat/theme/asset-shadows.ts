import { NormalModuleReplacementPlugin } from 'webpack';
import { shadowFolders } from '../../addons/layer';
import type { Project } from '../../addons/project';
import { listFiles, relativePath } from '../../files/paths';
import { assetModule, LOGO } from '../icons/assets';
import { inlineModule } from '../transform/source';
import { ENTRY_SHADOW } from './detect';

/** The icon or picture of Volto's that a path under `customizations/` means. */
function assetAt(name: string): string | undefined {
  const request = name.replace(/^((@plone\/)?volto\/)?/, '@plone/volto/');
  return name.endsWith('.svg') && assetModule(request) ? request : undefined;
}

/** Whether a path under `customizations/` is one that this folder applies: an icon, a picture or the theme's entry. */
export function isThemeShadow(name: string): boolean {
  return !!assetAt(name) || name.replace(/\.[jt]sx?$/, '') === ENTRY_SHADOW;
}

/** Volto's icons and pictures are modules without a file here, so the usual resolution of shadows passes them by. */
export function assetShadowPlugins({ layers }: Project): NormalModuleReplacementPlugin[] {
  const shadows = new Map<string, string>();
  for (const folder of layers.flatMap(shadowFolders)) {
    for (const file of listFiles(folder)) {
      const request = assetAt(relativePath(folder, file));
      if (request) shadows.set(inlineModule(assetModule(request)!), file);
      if (request === LOGO.request) shadows.set('../pictures/logo.svg', file);
    }
  }
  if (shadows.size === 0) return [];
  return [
    new NormalModuleReplacementPlugin(/^data:|\.svg$/, (resource) => {
      resource.request = shadows.get(resource.request) ?? resource.request;
    }),
  ];
}
