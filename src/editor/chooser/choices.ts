import { Puzzle } from 'lucide-react';
import type { BlockData, Content } from '../../api/types';
import { type BlockPath, containerAt } from '../../content/operations/containers';
import { config } from '../../registry/config';
import type { BlockConfig, IconSource } from '../../registry/types';
import { allows, type Rules, rulesAt } from '../commands/rules';
import type { EditorHandle } from '../context';
import { emptyText, TEXT_STYLES } from '../text-block/styles';

/** Something that can be added: a type of block, or a style of text. */
export interface Choice {
  id: string;
  title: string;
  icon: IconSource;
  /** The title of its group. */
  group: string;
  data: BlockData;
  /** Other words that find it. */
  keywords: string;
}

function isOffered(
  block: BlockConfig,
  type: string,
  rules: Rules,
  editor: EditorHandle,
  parent: BlockPath,
): boolean {
  if (!block.title || !allows(rules, type)) return false;
  // A container that names its types may name restricted ones.
  if (rules.allowedBlocks) return true;
  const { restricted } = block;
  const properties = containerAt(editor.store.get(), parent) as Content;
  return !(typeof restricted === 'function'
    ? restricted({ properties, block, contentType: editor.contentType })
    : restricted);
}

/** What a container offers, by group. The most used types come first, and are not repeated below. */
export function choicesFor(
  editor: EditorHandle,
  parent: BlockPath,
  rules = rulesAt(editor, parent),
): Choice[] {
  const { t } = editor;
  const groups = config.blocks.groupBlocksOrder;
  const groupOf = (block: BlockConfig): number => {
    const index = groups.findIndex(({ id }) => id === (block.mostUsed ? 'mostUsed' : block.group));
    return index < 0 ? groups.length : index;
  };
  const choices = Object.entries(rules.blocksConfig)
    .filter(([type, block]) => block && isOffered(block, type, rules, editor, parent))
    .flatMap(([type, block]) => {
      const own = {
        id: type,
        title: block.title,
        icon: block.icon ?? Puzzle,
        data: { '@type': type },
        rank: groupOf(block),
      };
      if (type !== 'slate') return [own];
      const rank = groupOf({ ...block, mostUsed: false });
      return Object.entries(TEXT_STYLES).map(([style, look]) => ({
        ...(style === 'p' ? own : { ...look, id: style, rank }),
        data: emptyText(style),
      }));
    });
  return choices
    .toSorted((one, other) => one.rank - other.rank)
    .map(({ id, title, icon, data, rank }) => ({
      id,
      icon,
      data,
      title: t({ id: title }),
      group: groups[rank] ? t({ id: groups[rank].title }) : t({ id: 'Other' }),
      keywords: `${title} ${id}`,
    }));
}

const fold = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The choices that match what was typed, those that begin with it first. */
export function search(choices: Choice[], typed: string): Choice[] {
  const query = fold(typed.trim());
  if (!query) return choices;
  const score = ({ title }: Choice): number =>
    fold(title) === query ? 0 : fold(title).startsWith(query) ? 1 : 2;
  return choices
    .filter(({ title, keywords }) => fold(`${title} ${keywords}`).includes(query))
    .map((choice) => ({ ...choice, group: '' }))
    .sort((one, other) => score(one) - score(other));
}
