import { setImmediate } from 'node:timers/promises';
import { formatDraft, parseDraft } from '../../../src/editor/drafts/format';
import { draftOf } from '../../../src/manage/editing/draft-keeper';
import { restoreDraft } from '../../../src/manage/editing/restore-draft';
import { isDirty } from '../../../src/manage/editing/session';
import { openForm, setUpFront } from '../support/editors';
import { ON_PLONE, setUpSite } from '../support/site';
import { createTypist } from './edits';
import { createNetwork } from './network';
import { randomFrom } from './random';

// Three editors work on one page through the real form, save code and server, over a network that misbehaves.
// SAVE_SEEDS=1-500 runs other seeds than the few that are quick.
const [FIRST, LAST = FIRST] = (process.env.SAVE_SEEDS ?? (ON_PLONE ? '1-2' : '1-4')).split('-').map(Number);
const SEEDS = Array.from({ length: LAST - FIRST + 1 }, (_, index) => FIRST + index);
const STEPS = 300;

const site = setUpSite();
const front = setUpFront(site);
const users: any[] = [];
beforeAll(async () => {
  while (users.length < 3) users.push(await front.clientFor((await site.user(['Editor', 'Contributor'])).id));
});

async function simulate(seed: number, count: (event: string) => void) {
  const random = randomFrom(seed);
  const network = createNetwork(front, random, count);
  const typist = createTypist(random);
  const folder = await site.folder();
  const counted = <Answer>(event: string, answer: Answer) => (count(event), Promise.resolve(answer));
  const decisions = {
    settle: (conflicts: any[]) => counted('conflict', typist.choose(conflicts)),
    mayTakeOver: () => counted('take-over', !network.isFaulty || random.chance(85)),
  };

  async function startEditor(user: any, path: string, add?: string) {
    const open = async () => {
      const tab = network.connect();
      const form = await openForm(user, path, { add, through: tab.through });
      form.session.lock?.hold();
      return { ...form, tab };
    };
    let form = await open();
    let isSaving = false;
    const editor = {
      session: () => form.session,
      isDone: () => !isSaving && !isDirty(form.session) && form.session.unconfirmed.writes.length === 0,
      edit: (kind?: string) => form.store.update((page) => typist.edit(page, kind)),
      save() {
        if (isSaving) return;
        isSaving = true;
        const { tab, save } = form;
        const failed = (error: any) => {
          // A save may give up under faults, and say so. It may not break.
          if (![403, 412, 499, 504].includes(error.status)) errors.push(error);
        };
        const saved = (result: any) =>
          result && ((tab.wasRaced = false), count(result.merged ? 'merged' : 'saved'));
        void save(decisions)
          .then(saved, failed)
          .finally(() => tab.isOpen && (isSaving = false));
      },
      /** The tab crashes, and a new one restores its draft. Only the tab that lost a race can repair it. */
      async crash() {
        if (form.tab.wasRaced || form.session.created) return;
        const draft = draftOf(form.session);
        editor.close();
        [form, isSaving] = [await open(), false];
        if (draft) await restoreDraft(form.session, parseDraft(formatDraft(draft)) as any, decisions.settle);
        count('crash');
      },
      close() {
        form.tab.close();
        void form.session.lock?.release();
      },
    };
    return editor;
  }

  async function work(editors: Array<Awaited<ReturnType<typeof startEditor>>>, steps: number) {
    network.isFaulty = true;
    for (let step = 0; step < steps; step += 1) {
      const [editor, roll] = [random.pick(editors), random.below(100)];
      if (roll < 70 && !network.isIdle()) await network.step();
      else if (roll % 10 < 5) editor.edit();
      else if (roll < 98) editor.save();
      else await editor.crash();
      await setImmediate();
    }
    // The network recovers, and each editor saves what is left.
    network.isFaulty = false;
    for (const editor of [...editors, ...editors]) {
      while (!network.isIdle()) await network.step();
      editor.save();
      await setImmediate();
    }
    while (!network.isIdle()) await network.step();
    expect([errors, editors.map(({ isDone }) => isDone())]).toEqual([[], editors.map(() => true)]);
    for (const editor of editors) editor.close();
  }

  const errors: unknown[] = [];
  const author = await startEditor(users[0], folder, 'Document');
  author.session().store.setField('title', 'Shared page');
  for (const kind of ['add', 'grid', 'grid', 'add', 'add', 'add']) author.edit(kind);
  await work([author], 30);
  const { items } = await site.admin.get(folder);
  expect({ seed, pages: items.length }).toEqual({ seed, pages: 1 });

  const editors = [];
  // With an even seed they are tabs of one user, who share the lock and are not kept apart by it.
  for (const user of users) editors.push(await startEditor(seed % 2 ? user : users[0], items[0]['@id']));
  await work(editors, STEPS);
  const faults = typist.faultsOf(await site.admin.get(items[0]['@id']));
  expect({ seed, ...faults }).toEqual({ seed, lost: [], doubled: [] });
  for (const word of typist.typed) count(typist.givenUp.has(word) ? 'word given up' : 'word kept');
}

test.each(ON_PLONE ? ['Plone'] : ['the embedded backend', 'a backend that takes every write'])(
  'on %s, no saved word is lost or doubled, and a new page is made once',
  async (backend) => {
    front.withoutRevisions = backend !== 'the embedded backend';
    const tally: Record<string, number> = {};
    for (const seed of SEEDS) await simulate(seed, (event) => (tally[event] = (tally[event] ?? 0) + 1));
    if (process.env.SAVE_SEEDS) return console.log(backend, tally);
    // A run in which nothing went wrong would prove nothing.
    const events = [
      'cut',
      'unanswered',
      'late',
      'repeated',
      'raced',
      'take-over',
      'conflict',
      'merged',
      'crash',
    ];
    expect(Object.keys(tally)).toEqual(expect.arrayContaining([...events, 'word kept']));
  },
  SEEDS.length * 120_000,
);
