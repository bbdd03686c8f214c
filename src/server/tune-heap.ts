import { setFlagsFromString } from 'node:v8';

/**
 * Nothing that a request makes outlives it, which V8 does not expect. Left alone, it creates some of those objects
 * in the old generation, and lets that grow to four times what is alive. Flags given to Node win over these.
 */
const FLAGS = {
  'allocation-site-pretenuring': '--no-allocation-site-pretenuring',
  'heap-growing-percent': '--heap-growing-percent=40',
};

export function tuneHeap(): void {
  const given = process.execArgv.join(' ').replaceAll('_', '-');
  for (const [name, flag] of Object.entries(FLAGS)) if (!given.includes(name)) setFlagsFromString(flag);
}
