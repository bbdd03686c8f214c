import { Printer } from 'lucide-react';
import { getBaseUrl } from '../../src/api/urls';
import { isMember } from '../../src/manage/gate/rights';
import { pageFor, tokenFor } from '../support/mock-backend';
import { serve, withSession } from './harness';

const asRita = withSession(tokenFor('rita'));

function withLoader(text: string) {
  const load = jest.fn();
  return { load, Screen: Object.assign(() => <p>{text}</p>, { reduxAsyncConnect: [{ promise: load }] }) };
}

/** Answers as a backend for which `admin` manages the site. */
function managedByAdmin(call) {
  if (call.path === '/@controlpanels') return [];
  if (call.user !== 'admin' || call.path.includes('@')) return undefined;
  return pageFor(call, { '@components': { actions: { user: [{ id: 'logout' }, { id: 'plone_setup' }] } } });
}

test('one declaration gives a screen its routes, its item, its gate and its place in the toolbar', async () => {
  const { load, Screen } = withLoader('Ready to print');
  const menu = { place: 'bar', title: 'Print', icon: Printer };
  const { send } = await serve({
    addon: (config) => config.registerScreen({ path: 'print', component: Screen, right: isMember, menu }),
  });
  expect((await send('/news/print')).status).toBe(401);
  expect(load).not.toHaveBeenCalled();
  const { markup, state } = await send('/news/print', asRita);
  expect(markup).toContain('Ready to print');
  expect(state.content.data['@id']).toBe('/news');
  expect((await send('/news', asRita)).markup).toContain('href="/news/print"');
});

test.each([
  ['/news/edit', '/news'],
  ['/rules/edit', '/rules'],
  ['/edit/rules', '/edit'],
  ['/controlpanel/rules', '/'],
  ['/de/passwordreset/abc', '/de'],
  ['/register/now', '/register/now'],
])('%s belongs to the item %s', async (address, item) => {
  await serve();
  expect(getBaseUrl(address)).toBe(item);
});

test('an item wins over a screen that an add-on declared by a route and an ending', async () => {
  const { send, mock } = await serve({
    addon(config) {
      config.addonRoutes.push({ path: '/**/print', component: () => <p>Ready to print</p> });
      config.settings.nonContentRoutes.push('/print');
    },
  });
  mock.answer = ({ path, site }) => (path === '/art/print/@breadcrumbs' ? { '@id': site + path } : undefined);
  expect((await send('/news/print')).markup).toContain('Ready to print');
  const { markup } = await send('/art/print');
  expect(markup).toContain('Title of /art/print');
  expect(markup).not.toContain('Ready to print');
});

test('an item that Plone finds in a folder further up does not hide a screen', async () => {
  const { send, mock } = await serve();
  mock.answer = ({ path, site }) =>
    path === '/news/sitemap/@breadcrumbs' ? { '@id': `${site}/sitemap/@breadcrumbs` } : undefined;
  expect((await send('/news/sitemap')).state.content.data['@id']).toBe('/news');
});

describe.each([
  [
    'registered as Portico’s own are',
    (config, component) =>
      config.controlPanels.push(async () => ({
        default: {
          orders: { title: 'Orders', description: 'Sold', group: 'Shop', icon: Printer, component },
        },
      })),
  ],
  [
    'declared by a route, as Volto’s are',
    (config, component) => {
      config.addonRoutes.push({ path: '/controlpanel/orders', component });
      config.settings.controlpanels.push({ '@id': '/orders', title: 'Orders', group: 'Shop' });
    },
  ],
])('an add-on’s control panel, %s,', (_name, register) => {
  test('is listed for managers, and refused to anyone else before it loads anything', async () => {
    const { load, Screen } = withLoader('All orders');
    const { send, mock } = await serve({ addon: (config) => register(config, Screen) });
    mock.answer = managedByAdmin;
    expect((await send('/controlpanel/orders')).status).toBe(401);
    expect((await send('/controlpanel/orders', asRita)).status).toBe(403);
    expect(load).not.toHaveBeenCalled();
    const asAdmin = withSession(tokenFor('admin'));
    expect((await send('/controlpanel/orders', asAdmin)).markup).toContain('All orders');
    expect((await send('/controlpanel', asAdmin)).markup).toContain('href="/controlpanel/orders"');
  });
});
