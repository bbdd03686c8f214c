/**
 * Uploads files of growing size to the embedded backend by TUS, downloads them again, and prints the most memory
 * that its process held. Each size gets a new process. Linux only.
 *
 *     yarn tsx bench/backend-large-file.ts [--mib 100,1024]
 */
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { clientFor, temporaryFolder } from '../src/backend/testing';
import { launch, type Server } from '../tests/durability/harness';

const MIB = 1024 * 1024;

function* bytesOf(mib: number, digest: ReturnType<typeof createHash>): Generator<Buffer> {
  for (let at = 0; at < mib; at += 1) {
    const chunk = Buffer.alloc(MIB, `${at} `);
    digest.update(chunk);
    yield chunk;
  }
}

async function ask(
  url: string,
  options: http.RequestOptions,
  body: Iterable<Buffer> = [],
): Promise<http.IncomingMessage> {
  const request = http.request(url, options);
  const [[response]] = await Promise.all([once(request, 'response'), pipeline(body, request)]);
  if (response.statusCode >= 300) throw new Error(`The backend answered ${response.statusCode}.`);
  return response as http.IncomingMessage;
}

async function measure({ url, token, peakMib }: Server, mib: number): Promise<number[]> {
  const [sent, received] = [createHash('sha1'), createHash('sha1')];
  const headers = { authorization: `Bearer ${token}`, 'tus-resumable': '1.0.0' };
  const begun = await clientFor(url).post('/@tus-upload', undefined, {
    ...headers,
    'upload-length': String(mib * MIB),
  });
  const [before, started] = [peakMib(), performance.now()];
  const part = { ...headers, 'upload-offset': 0, 'content-type': 'application/offset+octet-stream' };
  const done = await ask(
    begun.headers.get('location') ?? '',
    { method: 'PATCH', headers: part },
    bytesOf(mib, sent),
  );
  const [afterUpload, uploaded] = [peakMib(), performance.now()];
  for await (const chunk of await ask(`${done.headers.location}/@@download`, { headers }))
    received.update(chunk as Buffer);
  if (sent.digest('hex') !== received.digest('hex')) throw new Error('The download differs from the upload.');
  return [before, afterUpload, peakMib(), (uploaded - started) / 1000, (performance.now() - uploaded) / 1000];
}

async function main(): Promise<void> {
  const { values } = parseArgs({ options: { mib: { type: 'string', default: '100,1024' } } });
  console.log(
    `| File, MiB | Peak MiB before | After upload | After download | Upload, s | Download, s |\n|${' --- |'.repeat(6)}`,
  );
  for (const mib of values.mib.split(',').map(Number)) {
    const dataDir = await temporaryFolder();
    const server = await launch(dataDir);
    try {
      console.log(
        `| ${mib} | ${(await measure(server, mib)).map((figure) => figure.toFixed(1)).join(' | ')} |`,
      );
    } finally {
      await server.kill();
      fs.rmSync(dataDir, { recursive: true });
    }
  }
}

main().catch((error: unknown) => {
  console.error(error);
  process.exit(1);
});
