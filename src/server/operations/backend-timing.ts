import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest } from 'node:http';
import type { Metrics } from './metrics';

/** Times every call of the backend. Node tells of each, whether the API client or the proxy makes it. */
export function timeBackendCalls(metrics: Metrics): void {
  const started = new WeakMap<ClientRequest, number>();
  const requestIn = (message: unknown): ClientRequest => (message as { request: ClientRequest }).request;
  subscribe('http.client.request.start', (message) => {
    const request = requestIn(message);
    if (request.path.startsWith('/VirtualHostBase/')) started.set(request, performance.now());
  });
  subscribe('http.client.response.finish', (message) => {
    const start = started.get(requestIn(message));
    if (start !== undefined) metrics.backend((performance.now() - start) / 1000);
  });
}
