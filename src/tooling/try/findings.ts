export interface Finding {
  /** A `note` is something that the trial could not show, or that a visitor would not notice. */
  level: 'failure' | 'note';
  text: string;
}

export const failure = (text: string): Finding => ({ level: 'failure', text });
export const note = (text: string): Finding => ({ level: 'note', text });

/** Prints each step as it ends. A note that many steps share is printed once. */
export class Report {
  failures = 0;
  private readonly notes = new Set<string>();

  add(step: string, findings: Finding[]): void {
    const failed = new Set(findings.filter(({ level }) => level === 'failure').map(({ text }) => text));
    console.log(`${failed.size > 0 ? 'FAILED' : 'ok    '} ${step}`);
    for (const text of failed) console.log(`         ${text}`);
    for (const { level, text } of findings) {
      if (level === 'note' && !this.notes.has(text)) console.log(`         Note: ${text}`);
      if (level === 'note') this.notes.add(text);
    }
    if (failed.size > 0) this.failures += 1;
  }

  get noteCount(): number {
    return this.notes.size;
  }
}
