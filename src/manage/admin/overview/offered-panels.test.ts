import { refusal } from '../../../api/errors';
import { config } from '../../../registry/config';
import { createStore } from '../../../store/create-store';
import { listOfferedPanels, panelStatus } from './offered-panels';

const panel = (id: string, title = id) => ({ '@id': `/@controlpanels/${id}`, title, group: 'Other' });

/** A store on a backend that has these panels, and answers other paths with the given status or else 404. */
function storeOn(panels: object[], statuses: Record<string, number> = {}) {
  async function get(path: string) {
    if (path === '/@controlpanels') return panels;
    if (statuses[path] !== 200) throw refusal(statuses[path] ?? 404, undefined, '');
  }
  return createStore({ api: { get, request: ({ path }) => get(path) } as any });
}

beforeEach(() => {
  config.settings.controlpanels = [];
  config.controlPanels = [() => import('./known-panels')];
});

test('a panel is listed only where the backend offers what it needs', async () => {
  const store = storeOn([panel('site'), panel('content-rules'), panel('markup')], {
    '/@database': 200,
    '/@addons': 401,
  });
  const offered = await store.dispatch(listOfferedPanels());
  expect(offered.map(({ id }) => id)).toEqual(['site', 'rules', 'undo', 'database']);
});

test('panels of backend and frontend add-ons are listed as they describe themselves', async () => {
  config.settings.controlpanels.push({ '@id': '/newsletter', title: 'Newsletter', group: 'Content' });
  expect(await storeOn([panel('menu-settings', 'Menu')]).dispatch(listOfferedPanels())).toMatchObject([
    { id: 'menu-settings', title: 'Menu', group: 'Other' },
    { id: 'newsletter', title: 'Newsletter', group: 'Content' },
  ]);
});

test.each([
  ['site', 200],
  ['mail', 404],
  ['constructor', 404],
  ['addons', 401],
  ['relations', 404],
  ['database', 503],
])('the page of the panel %s has the status %i', async (id, status) => {
  const store = storeOn([panel('site')], { '/@addons': 401, '/@relations': 400, '/@database': 503 });
  expect(await store.dispatch(panelStatus(id))).toBe(status);
});
