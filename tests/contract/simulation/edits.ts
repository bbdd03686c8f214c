import { changeBlock } from '../../../src/content/operations/change-block';
import { childrenOf, containerAt } from '../../../src/content/operations/containers';
import { insertBlocks } from '../../../src/content/operations/insert-blocks';
import { moveBlocks } from '../../../src/content/operations/move-blocks';
import { removeBlocks } from '../../../src/content/operations/remove-blocks';
import { walkBlocks } from '../../../src/content/tree';
import type { Random } from './random';

/** Every word that is typed is a new one, so each can be counted. */
export const wordsIn = (value: unknown): string[] =>
  JSON.stringify(value ?? null, (key, inner) => (key === 'value' ? undefined : inner)).match(
    /\bword\d+\b/g,
  ) ?? [];

const text = (plaintext: string) => ({
  '@type': 'slate',
  plaintext,
  value: [{ type: 'p', children: [{ text: plaintext }] }],
});
const grid = () => ({ '@type': 'gridBlock', blocks: {}, blocks_layout: { items: [] } });

/** Gives a function that makes one edit to a page, with the editor's own operations. */
export function createTypist(random: Random) {
  const typed: string[] = [];
  /** Words that someone saw and chose to do without. */
  const givenUp = new Set<string>();
  let ids = 0;
  const word = () => typed[typed.push(`word${typed.length}`) - 1];

  function edit(
    page: any,
    kind = random.pick(['type', 'type', 'add', 'add', 'move', 'move', 'grid', 'remove', 'field']),
  ) {
    const all: Array<{ parent: string[]; id: string; block: any }> = [];
    walkBlocks(page, (id, block, around) => all.push({ parent: around.map(([outer]) => outer), id, block }));
    const ofType = (type: string) => all.filter(({ block }) => block['@type'] === type);
    const to = random.pick([[], ...ofType('gridBlock').map(({ parent, id }) => [...parent, id])]);
    const index = random.below(childrenOf(containerAt(page, to)).items.length + 1);
    if (kind === 'field') return { ...page, description: `${page.description ?? ''} ${word()}`.trim() };
    if (kind === 'grid') return insertBlocks(page, to, index, [[`block${(ids += 1)}`, grid()]]);
    const candidates = kind === 'type' ? ofType('slate') : [...ofType('slate'), ...ofType('gridBlock')];
    if (kind === 'add' || candidates.length === 0)
      return insertBlocks(page, to, index, [[`block${(ids += 1)}`, text(word())]]);
    const { parent, id, block } = random.pick(candidates);
    if (kind === 'type')
      return changeBlock(page, [...parent, id], text(`${block.plaintext ?? ''} ${word()}`.trim()));
    if (kind === 'move') return moveBlocks(page, parent, [id], to, index);
    for (const gone of wordsIn(block)) givenUp.add(gone);
    return removeBlocks(page, parent, [id]);
  }

  /** Answers conflicts at random. A question about order or place is no reason to lose a word. */
  function choose(conflicts: any[]) {
    return Object.fromEntries(
      conflicts.map((conflict) => {
        const [winner, loser] = random.chance(50) ? ['mine', 'theirs'] : ['theirs', 'mine'];
        const kept = wordsIn(conflict[winner]);
        if (conflict.kind !== 'order')
          for (const lost of wordsIn(conflict[loser])) if (!kept.includes(lost)) givenUp.add(lost);
        return [conflict.key, winner];
      }),
    );
  }

  /** What is wrong with a page that should hold all that was typed. */
  function faultsOf({ description, blocks, blocks_layout }: any) {
    const shown = wordsIn(description);
    walkBlocks({ blocks, blocks_layout }, (_id, block) => shown.push(...wordsIn(block.plaintext)));
    return {
      lost: typed.filter((each) => !shown.includes(each) && !givenUp.has(each)),
      doubled: shown.filter((each, index) => shown.indexOf(each) !== index),
    };
  }
  return { edit, choose, faultsOf, typed, givenUp };
}
