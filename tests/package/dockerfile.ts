import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { makeFolder } from '../support/folder';
import { run } from './support';

/**
 * Carries out a Dockerfile's steps without an engine: each stage's /app is a new folder, on this machine's Node.
 * `chown` is left out, since it needs root and the image's user.
 */
export async function followDockerfile(context: string) {
  const read = (file: string) => readFileSync(path.join(context, file), 'utf8').split('\n');
  const ignored = read('.dockerignore')
    .filter(Boolean)
    .map((name) => path.join(context, name));
  const stages = new Map<string, string>();
  const image = { root: '', user: 'root', env: {}, command: [] as string[], healthCheck: [] as string[] };
  const listIn = (text: string) => JSON.parse(text.slice(text.indexOf('[')));
  for (const line of read('Dockerfile').filter((text) => /^[A-Z]/.test(text))) {
    const [instruction, ...words] = line.split(' ');
    if (instruction === 'FROM') stages.set(words[2] ?? '', (image.root = makeFolder()));
    if (instruction === 'RUN' && words[0] !== 'chown') await run(image.root, words, image.env);
    if (instruction === 'ENV')
      Object.assign(image.env, Object.fromEntries(words.map((pair) => pair.split('='))));
    if (instruction === 'USER') image.user = words[0];
    if (instruction === 'CMD') image.command = listIn(line);
    if (instruction === 'HEALTHCHECK') image.healthCheck = listIn(line);
    if (instruction !== 'COPY') continue;
    const [source, target] = words.slice(-2);
    const from = stages.get(/^--from=(.+)/.exec(words[0])?.[1] as string) ?? context;
    cpSync(path.join(from, source.replace(/^\/app/, '')), path.join(image.root, target), {
      recursive: true,
      verbatimSymlinks: true,
      filter: (file) => !ignored.includes(file),
    });
  }
  return image;
}
