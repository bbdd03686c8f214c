/** The `RAZZLE_*` variables: all of them on the server, and the public ones in a browser. */
export const runtimeConfig: Record<string, string | undefined> = __SERVER__
  ? Object.fromEntries(Object.entries(process.env).filter(([name]) => name.startsWith('RAZZLE_')))
  : { ...(window as { env?: object }).env };
