/** Copying or publishing a large folder takes minutes, and giving up would not stop the backend. Milliseconds. */
const WRITE_TIMEOUT = 600_000;

/** These are sent as POST, but change no content, so giving up on them does no harm. */
const HARMLESS_POST = /\/@(querystring-search|login|login-renew|logout)\/?(\?|$)/;

/** How long to wait for the answer to a request, where `usual` is the limit for reads. 0 is for ever. */
export function timeoutFor(method: string, path: string, usual = 0): number {
  const reads = /^(get|head|options)$/i.test(method) || HARMLESS_POST.test(path);
  return reads || usual === 0 ? usual : Math.max(usual, WRITE_TIMEOUT);
}
