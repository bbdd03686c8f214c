const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const MIB = 1024 * 1024;

/** What the features beside the core refuse to go past. docs/embedded-services.md lists them. */
export const SERVICE_LIMITS = {
  lockSeconds: 24 * 3600,
  aliasBytes: 16 * MIB,
  aliasesPerRequest: 50_000,
  aliasLength: 2000,
  /** How long an unfinished upload waits for its next part. */
  uploadMs: 24 * HOUR,
  shortestPassword: 8,
  longestPassword: 1024,
  resetLinkMs: 24 * HOUR,
  invitationMs: 7 * 24 * HOUR,
  /** Portraits are scaled down to fit a square of this many pixels a side. */
  portraitSide: 512,
  logoBytes: 2 * MIB,
  /** The text of a comment, or of a message through the contact form. */
  messageLength: 10_000,
  mailTimeoutMs: 10_000,
  /** Each rate is a number of requests in this time, from one user or else one address. */
  rateWindowMs: 10 * MINUTE,
  contactRate: 10,
  registrationRate: 10,
  resetRate: 10,
  commentRate: 30,
} as const;
