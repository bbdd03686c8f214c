import fc from 'fast-check';
import { search } from '../catalog/search';
import { createItem } from '../content/create';
import { itemsWhere, reload, rootOf } from '../content/items';
import { moveItem } from '../content/move';
import { removeItem } from '../content/remove';
import { updateItem } from '../content/update';
import { operatorOf } from '../open';
import { startTestSite } from '../testing';
import { changeState } from '../workflow/transition';
import { can } from './access';
import { setLocalRoles } from './audience';

const FUTURE = '2999-01-01T00:00:00+00:00';
const SVG = {
  data: '<svg xmlns="http://www.w3.org/2000/svg" width="90" height="60"/>',
  filename: 'secret.svg',
};

let site: any;
beforeEach(async () => (site = await startTestSite()));
afterEach(() => site.close());

async function add(folder, json, publish = true) {
  const { body } = await site.admin.post(folder, { '@type': 'Document', ...json });
  if (publish) await site.admin.post(`${body['@id']}/@workflow/publish`, {});
  return body;
}

test.each([
  ['private', {}, false],
  ['not yet effective', { effective: FUTURE }, true],
])('nothing of a page that is %s reaches a visitor', async (_name, dates, publish) => {
  const hidden = await add('/', { title: 'Secret plan', subjects: ['secret'], ...dates }, publish);
  const image = await add(hidden['@id'], { '@type': 'Image', image: SVG }, false);
  await add('/', {
    title: 'Open',
    relatedItems: [hidden.UID],
    preview_image_link: image.UID,
    blocks: {
      teaser: {
        '@type': 'teaser',
        overwrite: false,
        title: hidden.title,
        href: [{ '@id': hidden['@id'], title: hidden.title }],
      },
      button: { '@type': 'button', href: [{ '@id': hidden['@id'], Title: hidden.title }] },
      image: { '@type': 'image', url: image['@id'] },
    },
  });
  const everything = JSON.stringify({
    query: [{ i: 'show_inactive', o: 'string.showInactive', v: ['Anonymous'] }],
  });
  for (const path of [
    '/?expand=navigation&expand.navigation.depth=3&fullobjects',
    '/open',
    '/@search?show_inactive=1&metadata_fields=_all',
    `/@querystring-search?query=${encodeURIComponent(everything)}`,
    '/@querystring',
    '/@vocabularies/plone.app.vocabularies.Catalog',
  ]) {
    const [mine, theirs] = [await site.admin.get(path), await site.visitor.get(path)];
    expect([path, theirs.status]).toEqual([path, 200]);
    expect(JSON.stringify(mine.body)).toMatch(/secret/i);
    expect(JSON.stringify(theirs.body)).not.toMatch(/secret/i);
  }
  for (const url of [
    hidden['@id'],
    image.image.scales.icon.download,
    `${image['@id']}/@@download`,
    `/resolveuid/${hidden.UID}`,
  ]) {
    expect((await site.visitor.get(url)).status).toBe(401);
  }
});

test('a published page does not give away the title of its private folder', async () => {
  await add('/', { id: 'folder', title: 'Secret plan', description: 'secret' }, false);
  await add('/folder', { title: 'Open' });
  const { status, body } = await site.visitor.get('/folder/open?expand=breadcrumbs');
  expect(status).toBe(200);
  expect(JSON.stringify(body)).not.toMatch(/secret/i);
});

test('a page appears and leaves listings at its dates, with no write in between', async () => {
  const [now, hour] = [Date.now(), 3_600_000];
  const [effective, expires] = [1, 2].map((hours) => new Date(now + hours * hour).toISOString());
  await add('/', { title: 'Timed', effective, expires });
  const seen = [];
  for (const hours of [0, 1.5, 2.5]) {
    const clock = jest.spyOn(Date, 'now').mockReturnValue(now + hours * hour);
    seen.push([(await site.visitor.get('/timed')).status, (await site.visitor.get('/')).body.items_total]);
    clock.mockRestore();
  }
  expect(seen).toEqual([
    [401, 0],
    [200, 1],
    [200, 0],
  ]);
});

test('an editor who cannot see a linked item does not lose the link by saving', async () => {
  const hidden = await add('/', { title: 'Secret plan' }, false);
  const blocks = { a: { '@type': 'teaser', overwrite: false, href: [{ '@id': hidden['@id'] }] } };
  const page = await add('/', { title: 'Open', relatedItems: [hidden.UID], blocks });
  const editor = await site.as();
  setLocalRoles(
    site.store.db,
    itemsWhere(site.store.db, 'uid = ?', page.UID)[0],
    { [editor.id]: ['Editor'] },
    true,
  );
  const { body } = await editor.get('/open');
  expect(
    (await editor.patch('/open', { title: 'Saved', blocks: body.blocks, relatedItems: body.relatedItems }))
      .status,
  ).toBe(204);
  expect((await site.admin.get('/open')).body).toMatchObject({
    relatedItems: [{ title: 'Secret plan' }],
    blocks: { a: { title: 'Secret plan' } },
  });
});

test('after any changes, a search finds exactly the items that each user may open', () => {
  const { db } = site.store;
  const operator = operatorOf(site.store);
  const users = [
    { id: null, roles: ['Anonymous'], principals: [] },
    { id: 'ann', roles: ['Member'], principals: ['ann'] },
    { id: 'bob', roles: ['Member'], principals: ['bob', 'team'] },
    { id: 'rev', roles: ['Reviewer'], principals: ['rev'] },
  ];
  const step = fc.record({
    kind: fc.constantFrom('add', 'add', 'state', 'date', 'share', 'move'),
    at: fc.nat(),
    to: fc.nat(),
    flag: fc.boolean(),
    state: fc.constantFrom('private', 'pending', 'published'),
    principal: fc.constantFrom('ann', 'team'),
    role: fc.constantFrom('Reader', 'Reviewer', 'Member'),
  });
  const run = (steps) => {
    const top = createItem(operator, rootOf(db), { type: 'Document', name: 'top', fields: {} });
    for (const [n, { kind, at, to, flag, state, principal, role }] of steps.entries()) {
      const items = itemsWhere(db, 'parent IS NOT NULL');
      const [item, folder] = [items[at % items.length], items[to % items.length]];
      // A LIF without a state stands for a folder that has no workflow.
      if (kind === 'add')
        createItem(operator, item, { type: 'LIF', name: `n${n}`, fields: {}, state: flag ? state : null });
      if (kind === 'state' && item.state) changeState(operator, item, 'test', state);
      if (kind === 'date') updateItem(operator, item, { effective: flag ? FUTURE : null });
      if (kind === 'share') setLocalRoles(db, item, { [principal]: [role] }, flag);
      if (kind === 'move' && !`${folder.path}/`.startsWith(`${item.path}/`))
        moveItem(operator, item, folder, `m${n}`);
    }
    const all = itemsWhere(db, '1 ORDER BY id');
    for (const { state, gate, embargo, parent } of all.slice(1)) {
      const above = all.find(({ id }) => id === parent);
      expect(gate).toBe(state ?? above.gate);
      if (!state) expect(embargo).toBeGreaterThanOrEqual(above.embargo);
    }
    for (const user of users) {
      const actor = { ...operator, user };
      const { items } = search(actor, { filters: [], page: { start: 0, size: 100 }, showInactive: true });
      expect(items).toEqual(all.filter((item) => can(actor, 'View', item)));
    }
    removeItem(operator, reload(db, top));
  };
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (steps) =>
      db.transaction(() => run(steps)),
    ),
    { seed: 4, numRuns: 40 },
  );
});
