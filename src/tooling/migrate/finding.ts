/** One thing that an integrator should know about a migration. */
export interface Finding {
  /** The file, package, setting or variable. */
  subject: string;
  /** What became of it, and what to do, in whole sentences. */
  advice: string;
}

/** The name of the report, in the new site's root. */
export const REPORT_FILE = 'MIGRATION.md';
