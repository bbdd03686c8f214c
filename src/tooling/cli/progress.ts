export interface ProgressReport {
  onProgress(progress: { done: number; total: number; step?: string }): void;
  end(): void;
}

/** Shows progress on one line of a terminal, and in a log as a line for each tenth. */
export function createProgress(output: Pick<NodeJS.WriteStream, 'isTTY' | 'write'>): ProgressReport {
  const parts = output.isTTY ? 200 : 10;
  let shown = '';
  return {
    onProgress({ done, total, step = 'Items' }) {
      const stage = `${step} ${Math.floor((parts * done) / (total || 1))}`;
      if (stage === shown) return;
      shown = stage;
      const line = `${step}: ${done} of ${total}`;
      output.write(output.isTTY ? `\r\x1b[K${line}` : `${line}\n`);
    },
    end() {
      if (output.isTTY && shown) output.write('\n');
    },
  };
}
