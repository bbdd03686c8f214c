import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isFile } from './paths';

/** The encoding that a file's first bytes prove. They are a byte order mark, or ASCII text as UTF-16. */
export function sniffEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Text with `\n` line ends and no byte order mark. Throws where the bytes do not fit the encoding. */
export function decodeText(bytes: Uint8Array, encoding: string): string {
  return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/\r\n?/g, '\n');
}

export function hasContent(file: string, content: string): boolean {
  return isFile(file) && readFileSync(file).equals(Buffer.from(content));
}

/** Replaces a file in one step, so that an interruption leaves the old one. An unchanged file is not touched. */
export function writeText(file: string, content: string): void {
  if (hasContent(file, content)) return;
  mkdirSync(path.dirname(file), { recursive: true });
  const draft = `${file}.${process.pid}.tmp`;
  writeFileSync(draft, content);
  renameSync(draft, file);
}
