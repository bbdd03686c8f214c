import type { Middleware } from 'redux';
import type { Config } from '../../registry/config';
import { GET_CONTENT } from '../../store/resources/content';
import { getImageBlockSizes } from './blocks/image-sizes';
import { NoResults } from './blocks/NoResults';
import { Renderer } from './blocks/Renderer';

declare module '../../registry/types/blocks' {
  interface BlockConfig {
    /** For blocks with a picture: its `sizes` attribute. */
    getSizes?(data: Record<string, unknown>): string | undefined;
  }
}

/** Themes bring stored blocks up to date with `transform` utilities, which change an item in place as it arrives. */
function contentTransforms(config: Config): Middleware {
  return () => (next) => (action) => {
    const { type, result } = action as { type?: string; result?: unknown };
    if (type === `${GET_CONTENT}_SUCCESS` && result) {
      const transforms = config.getUtilities({ type: 'transform', dependencies: { reducer: 'content' } });
      for (const { method } of transforms) method(result);
    }
    return next(action);
  };
}

/** Adds to the registry what Volto's themes, and shadows of its views, count on finding there. */
export function applyThemeDefaults(config: Config): void {
  const { image, leadimage, listing } = config.blocks.blocksConfig;
  config.registerComponent({ name: 'RenderBlocks', component: Renderer });
  config.settings.storeExtenders.push((stack) => [...stack, contentTransforms(config)]);
  for (const block of [image, leadimage]) if (block) block.getSizes = getImageBlockSizes;
  if (listing) Object.assign(listing, { noResultsComponent: NoResults });
}
