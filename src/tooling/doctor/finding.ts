export interface Finding {
  subject: string;
  /** A `warning` leaves the site usable. */
  verdict: 'ok' | 'warning' | 'problem';
  text: string;
  /** What to do about it. */
  remedy?: string;
}

export const ok = (subject: string, text: string): Finding => ({ subject, verdict: 'ok', text });

export const warning = (subject: string, text: string, remedy: string): Finding => ({
  subject,
  verdict: 'warning',
  text,
  remedy,
});

export const problem = (subject: string, text: string, remedy: string): Finding => ({
  subject,
  verdict: 'problem',
  text,
  remedy,
});
