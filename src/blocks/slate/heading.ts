import type { BlockData } from '../../api/types';
import { nodesIn, plainText } from '../../content/rich-text/nodes';
import { config } from '../../registry/config';

/** The level and text of the heading that a text block starts with, or of the entry that its author set. */
export function slateHeading(data: BlockData): [level: number, text: string] | null {
  const { override_toc: overridden, level, entry_text: entry } = data;
  if (overridden && typeof level === 'string' && typeof entry === 'string')
    return [Number(level.slice(1)), entry];
  const [first] = nodesIn(data.value);
  const type = String(first?.type);
  if (!config.settings.slate.topLevelTargetElements.includes(type)) return null;
  return [Number(type.slice(1)), plainText(first?.children)];
}
