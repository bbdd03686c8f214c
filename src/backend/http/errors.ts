export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly body: unknown,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

/** An error in the shape of an exception that reached plone.rest. */
export function failure(
  status: number,
  type: string,
  message: string,
  headers?: Record<string, string>,
): HttpError {
  return new HttpError(status, message, { type, message }, headers);
}

/** An error in the shape that plone.restapi's services build themselves. */
export function refusal(status: number, type: string, message: string): HttpError {
  return new HttpError(status, message, { error: { type, message } });
}

export function badRequest(message: string): HttpError {
  return failure(400, 'BadRequest', message);
}

export function notFound(message: string): HttpError {
  return failure(404, 'NotFound', message);
}

/** Plone answers 401 to logged-in users too. */
export function unauthorized(message = 'You do not have the permission that this needs.'): HttpError {
  return failure(401, 'Unauthorized', message);
}

export function tooLarge(what: string, bytes: number): HttpError {
  return failure(413, 'RequestEntityTooLarge', `${what} can be at most ${bytes / 1024 / 1024} MiB.`);
}
