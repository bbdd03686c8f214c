import type { Answer, Client } from '../support/client';
import { fileOf, imageOf } from '../support/content';
import { ON_PLONE, PASSWORD, type Site, unique } from '../support/site';
import { beginUpload, sendChunk, TUS } from '../support/tus';

type Attempt = (client: Client) => Promise<Answer>;

/**
 * Sets the scene as the administrator, and gives the request to try. It is set again after each success.
 * `folder` is published, and belongs to the administrator, as all that is made here does.
 */
export type Scene = (site: Site, folder: string) => Attempt | Promise<Attempt>;

const send =
  (...args: Parameters<Client['send']>): Attempt =>
  (client) =>
    client.send(...args);

const onSite =
  (method: string, address: string, data?: () => unknown): Scene =>
  () =>
    send(method, address, data?.());

const onFolder =
  (method: string, endpoint = '', data?: unknown): Scene =>
  (_site, folder) =>
    send(method, folder + endpoint, data);

const onPage =
  (method: string, endpoint = '', data?: unknown, fields = {}): Scene =>
  async (site, folder) =>
    send(method, (await site.add(folder, fields)).path + endpoint, data);

const onDraft = (method: string, endpoint = '', data?: unknown) =>
  onPage(method, endpoint, data, { publish: false });

const onUser =
  (method: string, rest = '', data?: unknown): Scene =>
  async (site) =>
    send(method, `/@users/${(await site.user()).id}${rest}`, data);

const onGroup =
  (method: string, data?: unknown): Scene =>
  async (site) =>
    send(method, `/@groups/${await site.group()}`, data);

const onCopy =
  (method: string): Scene =>
  async (site, folder) => {
    const copy = await site.admin.post(`${(await site.add(folder)).path}/@workingcopy`);
    return send(method, `${copy['@id']}/@workingcopy`);
  };

const onComment =
  (method: string, data?: unknown, workflow?: string): Scene =>
  async (site, folder) => {
    const { path } = await site.add(folder, { allow_discussion: true });
    const { headers } = await site.admin.send('POST', `${path}/@comments`, { text: 'Hello' });
    const address = headers.get('location')!;
    return send(
      method,
      workflow ? address.replace('@comments', '++conversation++default') + workflow : address,
      data,
    );
  };

const onHiddenImage =
  (view: string): Scene =>
  async (site, folder) => {
    const draft = await site.add(folder, { publish: false });
    const image = await site.add(draft.path, { '@type': 'Image', image: await imageOf(20, 20) });
    return send('GET', image.path + view, undefined, { plain: true });
  };

/** Whoever may begin an upload goes on with their own; all others try the administrator's. */
const onUpload =
  (attempt: (client: Client, upload: string) => Promise<Answer>): Scene =>
  (site, folder) =>
  async (client) => {
    const begin = async (who: Client) =>
      (await beginUpload(who, `${folder}/@tus-upload`, 9, { '@type': 'File' })).headers.get('location');
    return attempt(client, (await begin(client)) ?? (await begin(site.admin))!);
  };

const clipboard =
  (endpoint: string): Scene =>
  async (site, folder) =>
    send('POST', `${(await site.add(folder)).path}/${endpoint}`, { source: (await site.add(folder)).path });

const query = { query: [{ i: 'Title', o: 'plone.app.querystring.operation.string.contains', v: 'nothing' }] };
const aliases = (target?: string) => ({ items: [{ path: `/${unique('alias')}`, 'redirect-to': target }] });

function newPrincipal(site: Site, kind: 'users' | 'groups') {
  const id = unique('new');
  site.removeLater(`/@${kind}/${id}`);
  return id;
}

/** Plone has no recycle bin yet, so there it names no entry. */
function onRecycled(method: string, step = ''): Scene {
  return async (site, folder) => {
    await site.admin.del((await site.add(folder)).path);
    const id = ON_PLONE ? 'none' : (await site.admin.get('/@recyclebin')).items[0].recycle_id;
    return send(method, `/@recyclebin/${id}${step}`);
  };
}

/** By method and endpoint, then what tells this row from others of that endpoint. */
export const SCENES: Record<string, Scene> = {
  'GET /': onFolder('GET'),
  'GET / private': onDraft('GET'),
  'POST /': onFolder('POST', '', { '@type': 'Document', title: 'New' }),
  'PATCH /': onFolder('PATCH', '', { title: 'New' }),
  'PATCH / private': onDraft('PATCH', '', { title: 'New' }),
  'PATCH / order': async (site, folder) =>
    send('PATCH', folder, { ordering: { obj_id: (await site.add(folder)).id, delta: 'top' } }),
  'DELETE /': onPage('DELETE'),
  'POST @copy': clipboard('@copy'),
  'POST @move': clipboard('@move'),
  'GET @@images private': onHiddenImage('/@@images/image/icon'),
  'GET @@download private': onHiddenImage('/@@download/image'),
  'GET @@display-file private': onHiddenImage('/@@display-file/image'),

  'GET resolveuid private': async (site, folder) =>
    send('GET', `/resolveuid/${(await site.add(folder, { publish: false })).UID}`, undefined, {
      plain: true,
    }),
  'GET ics_view private': async (site, folder) => {
    const dates = { start: '2031-05-01T10:00:00Z', end: '2031-05-01T12:00:00Z' };
    const { path } = await site.add(folder, { '@type': 'Event', publish: false, ...dates });
    return send('GET', `${path}/ics_view`, undefined, { plain: true });
  },

  'GET @@site-logo': async (site) => {
    await site.configure('site', {
      site_logo: `filenameb64:${btoa('a.png')};datab64:${(await imageOf(9, 9)).data}`,
    });
    return send('GET', '/@@site-logo/a.png', undefined, { plain: true });
  },
  'GET @site': onSite('GET', '/@site'),
  'GET @actions private': onDraft('GET', '/@actions'),
  'GET @breadcrumbs private': onDraft('GET', '/@breadcrumbs'),
  'GET @navigation private': onDraft('GET', '/@navigation'),
  'GET @navroot private': onDraft('GET', '/@navroot'),
  'GET @search private': onDraft('GET', '/@search'),
  'GET @querystring': onSite('GET', '/@querystring'),
  'GET @querystring-search private': onDraft('GET', `/@querystring-search?query=${JSON.stringify(query)}`),
  'POST @querystring-search private': onDraft('POST', '/@querystring-search', query),
  'GET @types': onFolder('GET', '/@types'),
  'GET @types schema': onSite('GET', '/@types/Document'),
  'GET @vocabularies keywords': onSite('GET', '/@vocabularies/plone.app.vocabularies.Keywords'),
  'GET @vocabularies users': onSite('GET', '/@vocabularies/plone.app.vocabularies.Users'),
  'GET @vocabularies groups': onSite('GET', '/@vocabularies/plone.app.vocabularies.Groups'),
  'GET @sources': onFolder('GET', '/@sources/allow_discussion'),
  'GET @querysources': onFolder('GET', '/@querysources/allow_discussion?query=y'),

  'GET @login': onSite('GET', '/@login'),
  'POST @login': onSite('POST', '/@login', () => ({ login: 'admin', password: 'admin' })),
  'POST @login-renew': onSite('POST', '/@login-renew'),

  'GET @workflow private': onDraft('GET', '/@workflow'),
  'POST @workflow submit': onDraft('POST', '/@workflow/submit', {}),
  'POST @workflow publish': onDraft('POST', '/@workflow/publish', {}),
  'POST @workflow retract': onPage('POST', '/@workflow/retract', {}),
  'POST @workflow reject': onPage('POST', '/@workflow/reject', {}),
  'GET @history': onFolder('GET', '/@history'),
  'GET @history private': onDraft('GET', '/@history'),
  'GET @history version': onFolder('GET', '/@history/0'),
  'PATCH @history': onFolder('PATCH', '/@history', { version: 0 }),
  'GET @lock private': onDraft('GET', '/@lock'),
  'POST @lock': onPage('POST', '/@lock'),
  'PATCH @lock': onFolder('PATCH', '/@lock'),
  'DELETE @lock': onFolder('DELETE', '/@lock'),
  'GET @sharing': onFolder('GET', '/@sharing'),
  'POST @sharing': onFolder('POST', '/@sharing', { entries: [] }),
  'POST @sharing inherit': onPage('POST', '/@sharing', { inherit: false }),
  'GET @aliases': onFolder('GET', '/@aliases'),
  'POST @aliases': (_site, folder) => send('POST', `${folder}/@aliases`, aliases()),
  'DELETE @aliases': onFolder('DELETE', '/@aliases', { items: [] }),
  'GET @aliases site': onSite('GET', '/@aliases'),
  'POST @aliases site': (_site, folder) => send('POST', '/@aliases', aliases(folder)),
  'DELETE @aliases site': onSite('DELETE', '/@aliases', () => ({ items: [] })),
  'GET @linkintegrity': async (site, folder) =>
    send('GET', `/@linkintegrity?uids=${(await site.admin.get(folder)).UID}`),
  'GET @relations': (_site, folder) => send('GET', `/@relations?target=${folder}`),
  'GET @workingcopy private': onDraft('GET', '/@workingcopy'),
  'POST @workingcopy': onPage('POST', '/@workingcopy'),
  'PATCH @workingcopy': onCopy('PATCH'),
  'DELETE @workingcopy': onCopy('DELETE'),

  'OPTIONS @tus-upload': onFolder('OPTIONS', '/@tus-upload'),
  'POST @tus-upload': (_site, folder) => (client) => beginUpload(client, `${folder}/@tus-upload`, 9),
  'HEAD @tus-upload': onUpload((client, upload) => client.send('HEAD', upload, undefined, { headers: TUS })),
  'PATCH @tus-upload': onUpload((client, upload) => sendChunk(client, upload, 0, 'abc')),
  'POST @tus-replace': async (site, folder) => {
    const { path } = await site.add(folder, { '@type': 'File', file: fileOf('old') });
    return (client) => beginUpload(client, `${path}/@tus-replace`, 9);
  },

  'GET @users': onSite('GET', '/@users'),
  'GET @users other': onUser('GET'),
  'POST @users': (site) =>
    send('POST', '/@users', {
      username: newPrincipal(site, 'users'),
      email: 'a@example.org',
      password: PASSWORD,
    }),
  'POST @users password': onUser('POST', '/reset-password', {
    old_password: PASSWORD,
    new_password: PASSWORD,
  }),
  'PATCH @users other': onUser('PATCH', '', { fullname: 'New' }),
  'DELETE @users': onUser('DELETE'),
  'GET @portrait': async (site) => {
    const { id } = await site.user();
    await site.admin.patch(`/@users/${id}`, { portrait: await imageOf(20, 20) });
    return send('GET', `/@portrait/${id}`);
  },
  'GET @userschema': onSite('GET', '/@userschema'),
  'GET @groups': onSite('GET', '/@groups'),
  'POST @groups': (site) => send('POST', '/@groups', { groupname: newPrincipal(site, 'groups') }),
  'PATCH @groups': onGroup('PATCH', { title: 'New' }),
  'DELETE @groups': onGroup('DELETE'),
  'GET @roles': onSite('GET', '/@roles'),
  'GET @principals': onSite('GET', '/@principals?search=a'),
  'GET @controlpanels': onSite('GET', '/@controlpanels'),
  'GET @controlpanels mail': onSite('GET', '/@controlpanels/mail'),
  'PATCH @controlpanels': onSite('PATCH', '/@controlpanels/site', () => ({})),
  'POST @email-notification': onSite('POST', '/@email-notification', () => ({
    from: 'a@example.org',
    message: 'Hello',
  })),

  'GET @comments private': onDraft('GET', '/@comments'),
  'POST @comments': onPage('POST', '/@comments', { text: 'Hello' }, { allow_discussion: true }),
  'PATCH @comments': onComment('PATCH', { text: 'Changed' }),
  'DELETE @comments': onComment('DELETE'),
  'GET ++conversation++default': onComment('GET', undefined, '/@workflow'),
  'POST ++conversation++default': onComment('POST', {}, '/@workflow/publish'),

  'GET @recyclebin': onSite('GET', '/@recyclebin'),
  'POST @recyclebin': onRecycled('POST', '/restore'),
  'DELETE @recyclebin': onRecycled('DELETE'),

  // Last, because it ends the sessions.
  'POST @logout': onSite('POST', '/@logout'),
};

/** These run on the multilingual site, where `folder` is English. */
export const MULTILINGUAL_SCENES: Record<string, Scene> = {
  'GET @translations private': onDraft('GET', '/@translations'),
  'POST @translations': async (site, folder) =>
    send('POST', `${(await site.add(folder)).path}/@translations`, {
      id: await site.folder({ parent: '/de' }),
    }),
  'DELETE @translations': async (site, folder) => {
    const { path } = await site.add(folder);
    await site.admin.post(`${path}/@translations`, { id: await site.folder({ parent: '/de' }) });
    return send('DELETE', `${path}/@translations`, { language: 'de' });
  },
  'GET @translation-locator': onFolder('GET', '/@translation-locator?target_language=de'),
};
