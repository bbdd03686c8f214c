export interface Answer {
  status: number;
  headers: Headers;
  /** The parsed JSON, with the site's address taken off the front of every link. */
  body: any;
  bytes: Buffer;
}

export interface Options {
  headers?: Record<string, string>;
  /** A body to send as it is, in place of JSON. */
  raw?: BodyInit;
  /** Leaves out `/++api++` and the request for JSON, as a browser does for images and downloads. */
  plain?: boolean;
}

export type Client = ReturnType<typeof clientOf>;

/** `send` gives any answer. The other calls give the body, and throw unless the status is a success. */
export function clientOf(siteUrl: () => string, token: () => string | undefined = () => undefined) {
  async function send(method: string, path: string, data?: unknown, options: Options = {}): Promise<Answer> {
    const site = siteUrl();
    const response = await fetch(`${site}${options.plain ? '' : '/++api++'}${path}`, {
      method,
      redirect: 'manual',
      body: options.raw ?? (data === undefined ? undefined : JSON.stringify(data)),
      headers: {
        ...(!options.plain && { Accept: 'application/json' }),
        ...(data !== undefined && { 'Content-Type': 'application/json' }),
        ...(token() && { Authorization: `Bearer ${token()}` }),
        ...options.headers,
      },
    });
    const local = (text: string) => text.replaceAll(`${site}/++api++`, '').replaceAll(site, '');
    const bytes = Buffer.from(await response.arrayBuffer());
    const isJson = bytes.length > 0 && response.headers.get('content-type')?.includes('json');
    return {
      status: response.status,
      headers: new Headers(
        [...response.headers].map(([name, value]): [string, string] => [name, local(value)]),
      ),
      body: isJson ? JSON.parse(local(bytes.toString())) : undefined,
      bytes,
    };
  }

  const succeed = (method: string) => async (path: string, data?: unknown, options?: Options) => {
    const { status, body, bytes } = await send(method, path, data, options);
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${bytes.toString().slice(0, 400)}`);
    return body;
  };

  return {
    send,
    status: async (...args: Parameters<typeof send>) => (await send(...args)).status,
    get: succeed('GET'),
    post: succeed('POST'),
    patch: succeed('PATCH'),
    del: succeed('DELETE'),
  };
}
