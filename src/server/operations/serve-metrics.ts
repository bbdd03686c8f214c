import { listen } from '../listen';
import { timeBackendCalls } from './backend-timing';
import { createMetrics, type Metrics } from './metrics';

/** Metrics have a port of their own, so that the web server in front never passes them on. */
export async function serveMetrics({
  host,
  port,
}: {
  host: string;
  port: number;
}): Promise<{ metrics: Metrics; close(): Promise<void> }> {
  const { metrics, listener } = await createMetrics();
  timeBackendCalls(metrics);
  const { url, close } = await listen(listener, host, port);
  console.log(`Metrics are at ${url}/metrics`);
  return { metrics, close };
}
