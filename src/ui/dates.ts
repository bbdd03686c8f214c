const DAY_ONLY = /^\d{4}-\d\d-\d\d$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:?\d\d)?)?$/;

/** Whether a value names a calendar day, which is the same in every time zone. */
export function isDayOnly(value: unknown): boolean {
  return typeof value === 'string' && DAY_ONLY.test(value);
}

/** Reads a backend's date. One without an offset is in UTC. Null for anything that is no date. */
export function parseDate(value: unknown): Date | null {
  let date = value;
  if (typeof value === 'string') {
    // Other spellings are read differently by each engine, and in the machine's own zone.
    const parts = ISO_DATE.exec(value);
    date = parts && new Date(parts[1] && !parts[4] ? `${value}Z` : value);
  } else if (typeof value === 'number') {
    date = new Date(value);
  }
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : null;
}

/** When an item was published. For one that never was, Plone's catalog holds a date before 1970. */
export function publicationDate(item: Record<string, unknown>): Date | null {
  const date = parseDate(item.effective);
  return date && date.getTime() > 86_400_000 ? date : null;
}
