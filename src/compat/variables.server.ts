import type { Settings } from '../registry/types';

type Variables = Record<string, string | undefined>;

/** These describe the server's own network and disk. */
const PRIVATE = /^RAZZLE_(BIND_ADDRESS|PROXY_REWRITE_TARGET|PUBLIC_DIR|\w+_MANIFEST)$/;

/** Variables of Volto's that change nothing, and what holds instead. */
const IN_VAIN: Record<string, string> = {
  RAZZLE_DEV_PROXY_INSECURE: "Trust the backend's certificate with NODE_EXTRA_CA_CERTS.",
  RAZZLE_LEGACY_TRAVERSE: 'Portico always calls the backend under /++api++.',
  RAZZLE_PROXY_REWRITE_TARGET: "Portico works out Plone's virtual hosting path by itself.",
  RAZZLE_WEBSOCKETS: 'Portico calls the backend over HTTP.',
  SITE_DEFAULT_LANGUAGE: "Portico takes the site's language from its language settings.",
};

/**
 * The `RAZZLE_*` variables, which Volto sends to every browser. Left out is any that holds the address at which the
 * server reaches the backend, under whatever name.
 */
export function publicVariables(variables: Variables): Record<string, string> {
  const internal = [variables.RAZZLE_INTERNAL_API_PATH, variables.RAZZLE_DEV_PROXY_API_PATH].filter(Boolean);
  const backends = (internal.length > 0 ? internal : [variables.RAZZLE_API_PATH]).flatMap(
    (address) => URL.parse(address ?? '')?.host ?? [],
  );
  const namesBackend = (value: string): boolean =>
    [...value.toLowerCase().matchAll(/\/\/(?:[^/@\s]*@)?([\w.:[\]-]+)/g)].some(([, host]) =>
      backends.includes(host!.replace(/:(80|443)$/, '')),
    );
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value = '']) =>
      name.startsWith('RAZZLE_') && !PRIVATE.test(name) && !namesBackend(value) ? [[name, value]] : [],
    ),
  );
}

/** An address in a public variable, such as that of a statistics server, is there for browsers to call. */
export function allowPublicOrigins({
  publicVariables: variables = {},
  contentSecurityPolicy: policy,
}: Settings): void {
  const origins = Object.values(variables).flatMap((value) => {
    const origin = URL.parse(value)?.origin ?? '';
    // A host may hold a semicolon, which would start another directive.
    return /^(https?|wss?):\/\/[\w.:[\]-]+$/.test(origin) ? origin : [];
  });
  if (!policy || origins.length === 0) return;
  for (const directive of ['connect-src', 'img-src'])
    policy[directive] = [...new Set([...(policy[directive] ?? []), ...origins])];
}

/** One sentence or two for each variable that is set, and that only Volto follows. */
export function variablesInVain(variables: Variables): string[] {
  return Object.entries(IN_VAIN)
    .filter(([name]) => variables[name])
    .map(([name, instead]) => `${name} changes nothing. ${instead}`);
}
