import { readFileSync } from 'node:fs';
import path from 'node:path';
import express, { Router } from 'express';
import { toHref } from '../api/urls';

/** The files of each named chunk, as the build lists them. The entry is `client`. */
type Manifest = Record<string, { js: string[]; css: string[] }>;

export interface Assets {
  /** The URLs of the entry and the given chunks, each once. */
  of(chunks: Iterable<string>): { js: string[]; css: string[] };
  /** The URL that the browser loads further chunks from. */
  base(): string;
  /** The development server's origin, which serves the assets in development. */
  devOrigin?: string;
}

export function loadAssets(buildDir: string, devOrigin?: string): Assets {
  const read = (): Manifest =>
    JSON.parse(readFileSync(path.join(buildDir, 'chunks.json'), 'utf8')) as Manifest;
  const built = devOrigin ? undefined : read();
  const base = (): string => (devOrigin ? `${devOrigin}/` : toHref('/').replace(/\/?$/, '/'));
  return {
    devOrigin,
    base,
    of(chunks) {
      const manifest = built ?? read();
      const entries = ['client', ...chunks].flatMap((name) => manifest[name] ?? []);
      const prefix = base();
      const urls = (kind: 'js' | 'css'): string[] =>
        [...new Set(entries.flatMap((entry) => entry[kind]))].map((file) => prefix + file);
      return { js: urls('js'), css: urls('css') };
    },
  };
}

const ENCODINGS = { br: '.br', gzip: '.gz' };

/** Serves hashed assets, precompressed and for good, and then the files of `public/`. */
export function staticFiles(publicDir: string, publicNames: Set<string>): Router {
  const router = Router();
  const options = { root: path.join(publicDir, 'static'), immutable: true, maxAge: '1y' };

  router.get(/^\/static\/((?:js|css|media)\/.+)$/, (request, response) => {
    const file = request.params[0] ?? '';
    const encoding =
      /\.(js|css|svg)$/.test(file) &&
      (['br', 'gzip'] as const).find((name) => request.acceptsEncodings(name));
    const send = (name: string, headers: Record<string, string>, otherwise: () => void): void =>
      response.sendFile(
        name,
        { ...options, headers },
        (error) => error && !response.headersSent && otherwise(),
      );
    // A plain 404 is how an open tab learns that a deployment has replaced its chunks.
    const plain = (): void =>
      send(file, {}, () =>
        response.status(404).type('text').set('Cache-Control', 'no-store').send('Not found\n'),
      );
    response.vary('Accept-Encoding').type(path.extname(file));
    if (encoding) send(file + ENCODINGS[encoding], { 'Content-Encoding': encoding }, plain);
    else plain();
  });

  const serve = express.static(publicDir, { index: false, redirect: false, maxAge: '1h' });
  // Looking the name up first spares every page a failed trip to the disk.
  router.use((request, response, next) =>
    publicNames.has(request.path.split('/')[1] ?? '') ? serve(request, response, next) : next(),
  );
  return router;
}
