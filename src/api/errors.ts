import type { ApiFailure, FailureCode } from './types';

/** Messages never name the backend's address: they reach pages. */
const NO_ANSWER = {
  timeout: [504, 'The backend did not answer in time.'],
  unreachable: [503, 'The backend could not be reached.'],
  malformed: [502, 'The backend sent an answer that could not be read.'],
  aborted: [499, 'The request was cancelled.'],
} as const;

export class ApiError extends Error implements ApiFailure {
  override name = 'ApiError';
  readonly status: number;
  readonly code: FailureCode;
  readonly location?: string;
  readonly response?: ApiFailure['response'];

  constructor(failure: ApiFailure) {
    super(failure.message);
    this.status = failure.status;
    this.code = failure.code;
    this.location = failure.location;
    this.response = failure.response;
  }

  toJSON(): ApiFailure {
    // A backend in debug mode puts its traceback into the body, which must not reach a page.
    const { status, code, message, location } = this;
    return { status, code, message, location };
  }
}

export function noAnswer(code: keyof typeof NO_ANSWER): ApiError {
  const [status, message] = NO_ANSWER[code];
  return new ApiError({ status, code, message });
}

export function refusal(status: number, body: unknown, text: string): ApiError {
  // plone.restapi puts the message at the top, or under `error`, depending on the endpoint.
  const { message, error } = (body ?? {}) as { message?: unknown; error?: { message?: unknown } };
  const said = status < 500 ? (message ?? error?.message) : undefined;
  return new ApiError({
    status,
    code: 'http',
    message: typeof said === 'string' && said ? said : `The backend answered with status ${status}.`,
    response: { status, body, text },
  });
}

export function isAborted(error: unknown): boolean {
  return error instanceof ApiError && error.code === 'aborted';
}

/** The untranslated text of anything that was thrown, for logs. People get `explainError`. */
export function messageOf(error: unknown): string {
  return (error as { message?: string } | null)?.message ?? String(error);
}
