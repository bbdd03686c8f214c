// On a site with a Volto theme, the build puts this module after `setup.ts`.
import { listingBlock } from '../../blocks/listing';
import { textBlock } from '../../blocks/slate';
import { lazyComponent } from '../../code-splitting/lazy';
import { config } from '../../registry/config';
import type { BlockConfig } from '../../registry/types';
import { isCmsUi } from '../../api/urls';
import './zones.css';

const ThemedCanvas = lazyComponent(() => import('./canvas/ThemedCanvas'));

/** Volto applies the defaults of these blocks' schemas, and so those that a theme adds, when it renders them. */
const WITH_SCHEMA_DEFAULTS = ['gridBlock', 'listing', 'search', 'teaser', 'video'];

/** A theme's templates may show any metadata, and it brings cards of its own if it wants them. */
function offerVoltoVariations(listing: BlockConfig | undefined): void {
  if (!listing) return;
  listing.variations = listing.variations
    ?.filter(({ id }) => id !== 'grid')
    .map(({ fields: _fields, wide: _wide, ...variation }) => variation);
}

const { blocksConfig } = config.blocks;
// Themes change the settings of every type that a grid can hold.
const inGrid = Object.assign(blocksConfig.gridBlock?.blocksConfig ?? {}, {
  slate: textBlock(),
  listing: { ...blocksConfig.listing, ...listingBlock() },
});
offerVoltoVariations(blocksConfig.listing);
offerVoltoVariations(inGrid.listing);
for (const type of WITH_SCHEMA_DEFAULTS) delete blocksConfig[type]?.ownDefaults;
config.registerSlotComponent({
  slot: 'blockEditor',
  name: 'themedCanvas',
  component: ThemedCanvas,
  predicates: [({ location }) => isCmsUi(location.pathname)],
});
