import type { RequestListener } from 'node:http';
import type { Outcome } from '../cache/visitor-cache';

/** What the server reports of its work. All times are in seconds. */
export interface Metrics {
  request(kind: 'page' | 'api' | 'file', status: number, seconds: number): void;
  render(seconds: number): void;
  backend(seconds: number): void;
  cache(outcome: Outcome): void;
}

const BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.25, 1, 2.5, 10];

/** Metrics, and what serves them to Prometheus. Node's own are among them, the event loop's delay included. */
export async function createMetrics(): Promise<{ metrics: Metrics; listener: RequestListener }> {
  const { collectDefaultMetrics, Counter, Histogram, Registry } = await import('prom-client');
  const registry = new Registry();
  const registers = [registry];
  collectDefaultMetrics({ register: registry });
  const timing = (name: string, help: string, labelNames: string[] = []) =>
    new Histogram({ name: `portico_${name}_seconds`, help, labelNames, buckets: BUCKETS, registers });
  const requests = timing('request', 'From a request to the end of its answer', ['kind', 'status']);
  const renders = timing('render', 'Rendering a page whose data has loaded');
  const calls = timing('backend', 'From a call of the backend to the head of its answer');
  const lookups = new Counter({
    name: 'portico_cache_requests_total',
    help: 'Requests that the cache took',
    labelNames: ['outcome'],
    registers,
  });
  return {
    metrics: {
      request: (kind, status, seconds) => requests.observe({ kind, status }, seconds),
      render: (seconds) => renders.observe(seconds),
      backend: (seconds) => calls.observe(seconds),
      cache: (outcome) => lookups.inc({ outcome }),
    },
    async listener(request, response) {
      if (request.url !== '/metrics') return void response.writeHead(404).end('Metrics are at /metrics.\n');
      response.setHeader('Content-Type', registry.contentType).end(await registry.metrics());
    },
  };
}
