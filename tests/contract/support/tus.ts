import type { Client } from './client';

export const TUS = { 'Tus-Resumable': '1.0.0' };

export function beginUpload(
  client: Client,
  address: string,
  length: number,
  metadata: Record<string, string> = {},
) {
  const encoded = Object.entries(metadata).map(
    ([key, value]) => `${key} ${Buffer.from(value).toString('base64')}`,
  );
  const headers = { ...TUS, 'Upload-Length': String(length), 'Upload-Metadata': encoded.join(',') };
  return client.send('POST', address, undefined, { headers });
}

export function sendChunk(client: Client, upload: string, offset: number, chunk: string | Buffer) {
  const headers = {
    ...TUS,
    'Upload-Offset': String(offset),
    'Content-Type': 'application/offset+octet-stream',
  };
  return client.send('PATCH', upload, undefined, { headers, raw: new Uint8Array(Buffer.from(chunk)) });
}

export async function offsetOf(client: Client, upload: string) {
  return (await client.send('HEAD', upload, undefined, { headers: TUS })).headers.get('upload-offset');
}
