// The checks that need nothing but the site's public address.
import { type Finding, ok, problem, warning } from './finding';

export interface Visit {
  /** The public address, without a slash at its end. */
  url: string;
  /** A manager's `user:password`, for what only managers may read. */
  login?: string;
}

const PATIENCE = 15_000;
/** The oldest Plone that Portico is tested with is a 6.0. */
const OLDEST_PLONE = 6;

function get({ url }: Visit, path: string, headers: Record<string, string> = {}): Promise<Response> {
  return fetch(url + path, { headers, redirect: 'manual', signal: AbortSignal.timeout(PATIENCE) });
}

async function getJson(
  visit: Visit,
  path: string,
  headers: Record<string, string> = {},
): Promise<Record<string, unknown> | number> {
  const answer = await get(visit, `/++api++${path}`, { Accept: 'application/json', ...headers });
  return answer.ok ? answer.json().catch(() => 502) : answer.status;
}

export async function checkServer(visit: Visit): Promise<Finding> {
  const answer = await get(visit, '/ok').catch((error: Error) => error);
  if ('message' in answer) {
    const { code = answer.message } = (answer.cause ?? {}) as NodeJS.ErrnoException;
    return problem(
      'Server',
      `${visit.url} does not answer (${code}).`,
      'Start the site, and check HOST, PORT and the web server in front.',
    );
  }
  if ((await answer.text()) === 'ok') return ok('Server', `Portico answers at ${visit.url}.`);
  const moved = answer.headers.get('location');
  const remedy = moved
    ? `Run this with the address that it leads to, ${moved}.`
    : 'Have the web server pass every path on to Portico.';
  return problem('Server', `${visit.url}/ok answers ${answer.status}, and not as Portico does.`, remedy);
}

export async function checkBackend(visit: Visit): Promise<Finding> {
  const answer = await get(visit, '/ok/backend');
  if (answer.ok) return ok('Backend', 'It answers.');
  const remedy =
    'Start Plone, and set RAZZLE_INTERNAL_API_PATH to its site, such as http://127.0.0.1:8080/Plone.';
  return problem('Backend', (await answer.text()).slice(0, 200), remedy);
}

/** Where the site takes itself to be. The query keeps caches out of it. */
async function ownAddress(visit: Visit, headers?: Record<string, string>): Promise<string | undefined> {
  const site = await getJson(visit, `/@site?doctor=${Date.now()}`, headers);
  return typeof site === 'number' ? undefined : String(site['@id']).replace(/\/@site$/, '');
}

export async function checkAddress(visit: Visit): Promise<Finding[]> {
  const own = await ownAddress(visit);
  if (!own)
    return [
      warning(
        'Public URL',
        'The site’s settings are closed to visitors.',
        'Check by hand that its links use the public address.',
      ),
    ];
  const remedy = `Set RAZZLE_PUBLIC_URL=${new URL(visit.url).origin}, or have the web server send Host and X-Forwarded-Proto and name it in PORTICO_TRUST_PROXY.`;
  const forged = await ownAddress(visit, { 'X-Forwarded-Host': 'forged.invalid' });
  return [
    own === visit.url
      ? ok('Public URL', 'Links use it.')
      : problem('Public URL', `Links lead to ${own}.`, remedy),
    forged?.includes('forged.invalid')
      ? problem(
          'Proxy trust',
          'Any client can choose the host in the site’s links.',
          'Have the web server drop X-Forwarded-Host, or set RAZZLE_PUBLIC_URL.',
        )
      : ok('Proxy trust', 'A client’s own X-Forwarded-Host is ignored.'),
  ];
}

export async function checkAsManager(visit: Visit): Promise<Finding[]> {
  if (!visit.login)
    return [
      warning('Version and mail', 'Not checked.', 'Set PORTICO_DOCTOR_LOGIN to a manager’s user:password.'),
    ];
  const headers = { Authorization: `Basic ${Buffer.from(visit.login).toString('base64')}` };
  const mail = await getJson(visit, '/@controlpanels/mail', headers);
  if (typeof mail === 'number')
    return [
      problem(
        'Version and mail',
        `The backend answers that login with ${mail}.`,
        'Set PORTICO_DOCTOR_LOGIN to a manager’s user:password.',
      ),
    ];
  const system = await getJson(visit, '/@system', headers);
  const { plone_version: plone, plone_restapi_version: api } =
    typeof system === 'number' ? ({} as Record<string, unknown>) : system;
  const {
    smtp_host: host,
    smtp_port: port,
    email_from_address: sender,
  } = mail.data as Record<string, unknown>;
  return [
    Number.parseInt(String(plone), 10) < OLDEST_PLONE
      ? problem('Version', `Plone ${plone} is too old.`, `Upgrade to Plone ${OLDEST_PLONE}.`)
      : ok('Version', plone ? `Plone ${plone}, with plone.restapi ${api}.` : 'The embedded backend.'),
    host && sender
      ? ok('Mail', `Set up to go from ${sender} through ${host}:${port}. None was sent.`)
      : warning(
          'Mail',
          'It has no server or no sender, so password resets and the contact form cannot work.',
          'Fill in Site setup, Mail.',
        ),
  ];
}
