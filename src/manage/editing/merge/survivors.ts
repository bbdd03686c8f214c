import { type Node, type Outline, parentKey } from './outline';
import { isStoredFormOf } from './stored-form';
import { otherSide, type Settle, type Side, type Versions } from './versions';

/** What a block that only one side has was like when the other side last had it. Undefined if it is new. */
function lastShared({ base, sent = [] }: Versions<Outline>, side: Side, node: Node): Node | undefined {
  const earlier = sent.map(({ nodes }) => nodes.get(node.key));
  // They lack it because an earlier save of mine deleted it, and I have brought it back since.
  if (side === 'mine') return earlier.includes(undefined) ? undefined : base.nodes.get(node.key);
  const known = [base.nodes.get(node.key), ...earlier].filter((version) => version !== undefined);
  return known.find((version) => isUntouched(node, version)) ?? known[0];
}

function isUntouched(node: Node, before: Node): boolean {
  return parentKey(node) === parentKey(before) && isStoredFormOf(before.shell, node.shell);
}

/**
 * The keys of the blocks that the merged page has. A block that one side deleted goes, unless the other side changed
 * or moved it, or something inside it. Then the choice is made once, for all that was deleted with it.
 */
export function survivors(versions: Versions<Outline>, settle: Settle): Set<string> {
  const kept = new Set<string>();

  function visitSide(side: Side): void {
    const other = versions[otherSide(side)].nodes;

    function hasWork(node: Node): boolean {
      const twin = other.get(node.key);
      // The other side took this one out before it deleted the rest.
      if (twin) return parentKey(node) !== parentKey(versions.base.nodes.get(node.key));
      const before = lastShared(versions, side, node);
      return !before || !isUntouched(node, before) || !!node.children?.some(hasWork);
    }

    function decide(node: Node): boolean | undefined {
      if (!lastShared(versions, side, node)) return undefined;
      const sides = { mine: undefined, theirs: undefined, [side]: node.block };
      return hasWork(node) && settle({ key: `block ${node.key}`, kind: 'block', ...sides }) === side;
    }

    function visit(node: Node, decided?: boolean): void {
      const stays = other.has(node.key) ? undefined : (decided ?? decide(node));
      if (stays !== false) kept.add(node.key);
      for (const child of node.children ?? []) visit(child, stays);
    }
    for (const node of versions[side].top) visit(node);
  }

  visitSide('mine');
  visitSide('theirs');
  return kept;
}
