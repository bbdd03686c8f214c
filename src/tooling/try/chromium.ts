import { existsSync } from 'node:fs';
import path from 'node:path';

/** The headless shell comes first: it opens a window without starting a process for the browser's own interface. */
const PROGRAMS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'];

/** Uses the system's Chromium where there is one, and keeps it from reaching any host but this one. */
export function launchOptions(): { executablePath?: string; args: string[] } {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = PROGRAMS.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return {
    executablePath: process.env.CHROMIUM_PATH ?? onPath.find((file) => existsSync(file)),
    args: [
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
      '--no-proxy-server',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
    ],
  };
}
