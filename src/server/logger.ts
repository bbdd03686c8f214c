import { type Logger, pino } from 'pino';

const BATCH_MS = 100;

/** JSON lines on standard output. They are written in batches, which spares each request a system call. */
export function createLogger(level: string): Logger {
  const lines: string[] = [];
  const flush = (): void => void process.stdout.write(lines.splice(0).join(''));
  process.on('exit', flush);
  return pino({ level }, { write: (line) => lines.push(line) === 1 && setTimeout(flush, BATCH_MS) });
}
