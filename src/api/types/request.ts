export type Operation = 'get' | 'post' | 'put' | 'patch' | 'del';

/** Lists become repeated keys. `undefined` and `null` are left out. */
export type QueryParams = Record<string, unknown>;

export interface RequestOptions {
  params?: QueryParams;
  /** Sent as JSON, unless it is a string or binary data. */
  data?: unknown;
  headers?: Record<string, string>;
  /** The body's media type. Default: JSON. */
  type?: string;
  /** Fail with the new address as `error.location` rather than follow a redirect. */
  checkUrl?: boolean;
  /** Resolve with `{ status, headers, body }` rather than the body. */
  fullResponse?: boolean;
  /** Milliseconds to wait for the answer. 0 waits for ever. Default: the client's own limit. */
  timeout?: number;
  signal?: AbortSignal;
  onProgress?: (sent: number, total: number) => void;
}

export interface ApiRequest extends RequestOptions {
  op: Operation;
  /** A percent-encoded path on the site, or an absolute URL. */
  path: string;
}

export interface ApiResponse<Body = unknown> {
  status: number;
  headers: Record<string, string>;
  body: Body;
}

export type FailureCode = 'http' | 'moved' | 'timeout' | 'unreachable' | 'malformed' | 'aborted';

/** A failed request, in the form that survives the trip from server to browser. */
export interface ApiFailure {
  /** The backend's status, or 502, 503 or 504 where it gave no usable answer. */
  status: number;
  code: FailureCode;
  message: string;
  /** Where the item went, for `code: 'moved'`. */
  location?: string;
  response?: { status: number; body: unknown; text: string };
}

type Call = <Result = unknown>(path: string, options?: RequestOptions) => Promise<Result>;

export interface ApiClient extends Record<Operation, Call> {
  request<Result = unknown>(request: ApiRequest): Promise<Result>;
  /** Starts a GET now, for an equal request to pick up within a few seconds. */
  prefetch(request: ApiRequest): void;
}
