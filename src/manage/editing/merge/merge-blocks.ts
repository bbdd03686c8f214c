import type { BlockData, BlocksContainer } from '../../../api/types';
import { mapChildContainer } from '../../../content/operations/containers';
import { isSame } from '../../../forms/values';
import { weave, whoReordered } from './order';
import {
  childNodes,
  createOutliner,
  type Node,
  type Outline,
  PAGE,
  parentKey,
  withChildren,
} from './outline';
import { survivors } from './survivors';
import { agreedSide, each, otherSide, type Settle, type Side, type Versions } from './versions';

type Outlines = Versions<Outline>;

/** Two changes to one block are not combined, since its settings depend on each other, as an image and its text do. */
function chooseContent(outlines: Outlines, key: string, settle: Settle): Node {
  const nodes = each(outlines, (outline) => outline.nodes.get(key));
  const { mine, theirs } = nodes;
  if (!mine || !theirs) return (mine ?? theirs) as Node;
  const side =
    agreedSide(each(nodes, (node) => node?.shell)) ??
    settle({ key: `block ${key}`, kind: 'block', mine: mine.block, theirs: theirs.block });
  return side === 'mine' ? mine : theirs;
}

function hasCycle(parents: Map<string, string>): boolean {
  return [...parents.keys()].some((start) => {
    const seen = new Set<string>();
    for (let key = start; key !== PAGE; key = parents.get(key) ?? PAGE) {
      if (seen.has(key)) return true;
      seen.add(key);
    }
    return false;
  });
}

/** The key of each block's container. Where the two sides' moves contradict each other, one choice settles them all. */
function chooseParents(outlines: Outlines, chosen: Map<string, Node>, settle: Settle): Map<string, string> {
  let winner: Side | undefined;
  const ask = (): Side =>
    (winner ??= settle({
      key: 'places',
      kind: 'order',
      mine: outlines.mine.page,
      theirs: outlines.theirs.page,
    }));
  const holds = (node: Node | undefined): boolean => !node || !!chosen.get(node.key)?.children;

  function parentOf(key: string, imposed?: Side): string {
    const nodes = each(outlines, (outline) => outline.nodes.get(key));
    const candidates = (['mine', 'theirs'] as const).filter((side) => nodes[side]);
    const usable = candidates.filter((side) => holds(nodes[side]?.parent));
    const [only, second] = imposed || usable.length === 0 ? candidates : usable;
    const side = second ? (imposed ?? agreedSide(each(nodes, parentKey)) ?? ask()) : (only as Side);
    let parent = nodes[side]?.parent;
    while (!holds(parent)) parent = parent?.parent;
    return parent?.key ?? PAGE;
  }

  const assign = (imposed?: Side): Map<string, string> =>
    new Map([...chosen.keys()].map((key) => [key, parentOf(key, imposed)]));
  const parents = assign();
  // Each side put one container into the other.
  return hasCycle(parents) ? assign(ask()) : parents;
}

function chooseOrder(outlines: Outlines, parent: string, members: Set<string>, settle: Settle): string[] {
  const orders = each(outlines, (outline) => childNodes(outline, parent).map(({ key }) => key));
  const mover = whoReordered(orders);
  const shown = (side: Side): BlocksContainer => {
    const nodes = childNodes(outlines[side], parent);
    const blocks = Object.fromEntries(nodes.map(({ id, block }) => [id, block]));
    return withChildren(
      {},
      blocks,
      nodes.map(({ id }) => id),
    );
  };
  const leader =
    mover === 'both'
      ? settle({ key: `order ${parent}`, kind: 'order', mine: shown('mine'), theirs: shown('theirs') })
      : mover;
  const woven = weave(orders[leader], orders[otherSide(leader)]).filter((key) => members.has(key));
  // A block whose container is gone is in neither side's order.
  return [...new Set([...woven, ...members])];
}

/** Merges the blocks of a page. What a block holds, which container it is in and its place there are merged apart. */
export function mergeBlocks(pages: Versions<BlocksContainer>, settle: Settle): BlocksContainer {
  const outlines = each(pages, createOutliner());
  const chosen = new Map(
    [...survivors(outlines, settle)].map((key) => [key, chooseContent(outlines, key, settle)]),
  );
  const members = new Map<string, Set<string>>();
  for (const [key, parent] of chooseParents(outlines, chosen, settle))
    members.set(parent, (members.get(parent) ?? new Set<string>()).add(key));

  function build(key: string): BlockData {
    const { block, shell, children } = chosen.get(key) as Node;
    if (!children) return block;
    const filled = mapChildContainer(shell, (container) => fill(container, key));
    // The form's own object lets comparisons pass over a container that nobody touched.
    const own = outlines.mine.nodes.get(key)?.block;
    return own && isSame(own, filled) ? own : filled;
  }

  function fill(container: BlocksContainer, parent: string): BlocksContainer {
    const blocks = new Map<string, BlockData>();
    const items: string[] = [];
    for (const key of chooseOrder(outlines, parent, members.get(parent) ?? new Set(), settle)) {
      const listed = each(outlines, ({ nodes }) => nodes.get(key)?.isListed);
      let { id } = chosen.get(key) as Node;
      // Two blocks with one id can meet when each side moves one of them.
      while (blocks.has(id)) id += '-2';
      blocks.set(id, build(key));
      if (listed[agreedSide(listed) ?? 'mine'] ?? listed.mine ?? listed.theirs) items.push(id);
    }
    return withChildren(container, Object.fromEntries(blocks), items);
  }

  return fill({ blocks_layout: { ...pages.theirs.blocks_layout, ...pages.mine.blocks_layout } }, PAGE);
}
