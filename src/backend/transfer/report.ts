import { eachBlock } from '../fields/block-tree';
import { filesIn } from '../files/stored-file';
import { isHeic } from '../files/image-types';
import { textOrNone } from '../http/params';
import type { Site } from '../types';
import { STATES } from '../workflow/definition';
import type { StagedItem } from './stage';

/** The block types that Portico shows without an add-on: its own, and the older ones that it converts. */
export const KNOWN_BLOCKS = new Set(
  `title description slate slateTable image leadimage video maps html listing search teaser gridBlock toc eventMetadata empty
   text table hero __grid teaserGrid imagesGrid plate __somersault__ plateimage`.split(/\s+/),
);

/** Collects what an export holds that works differently here. */
export class Findings {
  private readonly warnings = new Set<string>();
  private readonly counts = new Map<string, number>();

  constructor(private readonly site: Site) {}

  note({ item, metadata }: StagedItem): void {
    const { warnings, counts } = this;
    if (!this.site.types.has(item.type))
      warnings.add(
        `The type "${item.type}" is not declared here. Its items keep their fields and are edited as pages.`,
      );
    if (item.state && !Object.hasOwn(STATES, item.state))
      warnings.add(`The state "${item.state}" is unknown here. Its items are treated as private.`);
    // The root's are Plone's own defaults.
    if (metadata.local_permissions && item.path !== '')
      warnings.add(
        'Some items have permission settings of their own, which are kept but have no effect here. Check who can see them.',
      );
    if (filesIn(item.fields).some(([, file]) => isHeic(file)))
      warnings.add(
        `${item.path || '/'} holds a HEIC picture, which most browsers cannot show. It is kept as a file.`,
      );
    for (const block of eachBlock(item.fields.blocks)) {
      const type = textOrNone(block['@type']);
      if (type && !KNOWN_BLOCKS.has(type)) counts.set(type, (counts.get(type) ?? 0) + 1);
    }
  }

  /** The blocks that need an add-on, by type, the most frequent first. */
  unknownBlocks(): Array<[type: string, count: number]> {
    return [...this.counts].sort(([a, many], [b, more]) => more - many || a.localeCompare(b));
  }

  all(): string[] {
    return [...this.warnings];
  }
}
