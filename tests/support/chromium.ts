import { existsSync } from 'node:fs';
import path from 'node:path';

/** Uses the system's Chromium where there is one, and keeps it from reaching any host but this one. */
export function launchOptions() {
  const onPath = (process.env.PATH ?? '')
    .split(path.delimiter)
    .map((folder) => path.join(folder, 'chromium'));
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
