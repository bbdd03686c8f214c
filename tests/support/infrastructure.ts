import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { startProcess } from './process';

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRedis() {
  const port = await freePort();
  const command = ['redis-server', '--bind', '127.0.0.1', '--port', String(port), '--save', ''];
  return { ...(await startProcess(command, /(Ready) to accept/)), url: `redis://127.0.0.1:${port}` };
}

/** Runs Varnish on the configuration that the docs ship, with only its ports changed. */
export async function startVarnish(port: number, replicas: Array<{ url: string }>) {
  const folder = mkdtempSync(path.join(tmpdir(), 'portico-varnish-'));
  const shipped = readFileSync(path.join(__dirname, '../../docs/examples/varnish.vcl'), 'utf8');
  writeFileSync(
    `${folder}/site.vcl`,
    shipped.replace(/"300([12])"/g, (_, number) => `"${new URL(replicas[number - 1].url).port}"`),
  );
  const options = `-F -j none -T none -a 127.0.0.1:${port} -n ${folder}/state -f ${folder}/site.vcl`;
  const varnish = await startProcess(['varnishd', ...options.split(' ')], /(Child starts)/);
  return {
    url: `http://127.0.0.1:${port}`,
    async stop() {
      await varnish.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
