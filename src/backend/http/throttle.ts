import { failure } from './errors';

const MAX_KEYS = 50_000;

/** Counts events per key, in windows of time that each start with a key's first event. */
export class Throttle {
  private readonly windows = new Map<string, { count: number; ends: number }>();

  constructor(
    private readonly limit: number,
    private readonly windowMs: number,
    private readonly what: string,
  ) {}

  /** Throws a 429 if the key has used up its window. */
  check(key: string): void {
    const window = this.windows.get(key);
    const seconds = window && window.count >= this.limit ? Math.ceil((window.ends - Date.now()) / 1000) : 0;
    if (seconds <= 0) return;
    const message = `Too many ${this.what}. Try again in ${seconds} seconds.`;
    throw failure(429, 'TooManyRequests', message, { 'retry-after': String(seconds) });
  }

  count(key: string): void {
    const window = this.windows.get(key);
    if (window && window.ends > Date.now()) return void (window.count += 1);
    this.windows.delete(key);
    if (this.windows.size >= MAX_KEYS) this.windows.delete(this.windows.keys().next().value ?? '');
    this.windows.set(key, { count: 1, ends: Date.now() + this.windowMs });
  }

  clear(key: string): void {
    this.windows.delete(key);
  }
}
