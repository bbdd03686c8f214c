import type { Request } from 'express';
import { HttpError } from '../errors';

const MIB = 1024 * 1024;
/** What is held in memory for anyone, and for a user whom the backend knows. Files in forms are base64. */
const OPEN_LIMIT = MIB;
const LIMIT = 128 * MIB;

/** Takes in a request's whole body. `isMember` is asked once, and only where the body is large. */
export async function readWholeBody(request: Request, isMember: () => Promise<boolean>): Promise<Buffer> {
  const declared = Number(request.headers['content-length']) || 0;
  const chunks: Buffer[] = [];
  let size = 0;
  let isAdmitted = false;
  try {
    for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      const expected = Math.max(size, declared);
      if (expected > LIMIT) throw new HttpError(413, `A save can be at most ${LIMIT / MIB} MiB.`);
      if (expected > OPEN_LIMIT && !(isAdmitted ||= await isMember()))
        throw new HttpError(401, 'Log in to save.');
      chunks.push(chunk);
    }
  } catch (error) {
    if (request.readableAborted) throw new HttpError(400, 'The request did not arrive whole.');
    // The rest is dropped, so that a client that is still sending gets to read the answer.
    request.resume();
    throw error;
  }
  return Buffer.concat(chunks);
}
