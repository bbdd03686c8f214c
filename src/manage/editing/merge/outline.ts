import type { BlockData, BlocksContainer } from '../../../api/types';
import { childrenOf, mapChildContainer } from '../../../content/operations/containers';
import { childContainer, MAX_BLOCK_DEPTH } from '../../../content/tree';
import { isRecord } from '../../../forms/values';

/** The key of the page itself, as a parent. */
export const PAGE = '';

/** One block of one version of a page. */
export interface Node {
  /** Names the same block in every version, wherever it has moved. */
  key: string;
  id: string;
  /** The ids down to it, as one text. */
  path: string;
  parent?: Node;
  block: BlockData;
  /** The block without its children. */
  shell: BlockData;
  /** Undefined for a block that cannot hold any. Those that the layout leaves out come last. */
  children?: Node[];
  isListed: boolean;
}

/** A page's blocks by their keys, and those at its top level. */
export interface Outline {
  page: BlocksContainer;
  top: Node[];
  nodes: Map<string, Node>;
}

export function withChildren<Container extends BlocksContainer>(
  container: Container,
  blocks: Record<string, BlockData>,
  items: string[],
): Container {
  return { ...container, blocks, blocks_layout: { ...container.blocks_layout, items } };
}

function nodesOf(container: BlocksContainer, all: Node[], parent?: Node, depth = 1): Node[] {
  const { blocks, items } = childrenOf(container);
  const listed = new Set(items);
  const ids = [...new Set([...items, ...Object.keys(blocks)])].filter(
    (id) => Object.hasOwn(blocks, id) && isRecord(blocks[id]),
  );
  return ids.map((id) => {
    const block = blocks[id] as BlockData;
    const path = parent ? `${parent.path} ${id}` : id;
    const node: Node = { key: path, id, path, parent, block, shell: block, isListed: listed.has(id) };
    all.push(node);
    const inner = depth < MAX_BLOCK_DEPTH && childContainer(block);
    if (inner) {
      node.shell = mapChildContainer(block, (own) => withChildren(own, {}, []));
      node.children = nodesOf(inner, all, node, depth + 1);
    }
    return node;
  });
}

/** Pages made elsewhere repeat inner ids in copied containers, so an id alone is the last thing to go by. */
const LIKENESSES: Array<(node: Node) => string> = [
  ({ path }) => path,
  ({ id, parent }) => `${parent?.id} ${id}`,
  ({ id }) => id,
];

function soleBy(nodes: Iterable<Node>, nameOf: (node: Node) => string): Map<string, Node | undefined> {
  const sole = new Map<string, Node | undefined>();
  for (const node of nodes) sole.set(nameOf(node), sole.has(nameOf(node)) ? undefined : node);
  return sole;
}

/** Gives a function that outlines versions of one page, in which a block that it has met before keeps its key. */
export function createOutliner(): (page: BlocksContainer) => Outline {
  const met: Node[] = [];
  return (page) => {
    const all: Node[] = [];
    const top = nodesOf(page, all);
    const [unclaimed, unknown] = [new Set(met), new Set(all)];
    for (const nameOf of LIKENESSES) {
      const candidates = soleBy(unclaimed, nameOf);
      for (const [name, node] of soleBy(unknown, nameOf)) {
        const match = candidates.get(name);
        if (!node || !match) continue;
        node.key = match.key;
        unclaimed.delete(match);
        unknown.delete(node);
      }
    }
    for (const node of unknown) met.push(node);
    return { page, top, nodes: new Map(all.map((node) => [node.key, node])) };
  };
}

export const parentKey = (node: Node | undefined): string | undefined => node && (node.parent?.key ?? PAGE);

export function childNodes({ top, nodes }: Outline, key: string): Node[] {
  return key === PAGE ? top : (nodes.get(key)?.children ?? []);
}
