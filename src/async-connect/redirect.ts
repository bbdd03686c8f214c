/** Thrown by a loader to send the visitor elsewhere: an HTTP redirect, or a replaced history entry. */
export class Redirect extends Error {
  override name = 'Redirect';

  /** `to` is an app path or an absolute URL. */
  constructor(
    readonly to: string,
    readonly status = 302,
  ) {
    super(`Redirect to ${to}`);
  }
}
