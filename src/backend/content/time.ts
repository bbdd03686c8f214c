const ISO =
  /^(\d{4})[-/](\d\d)[-/](\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(Z|UTC|GMT|[+-]\d\d:?\d\d)?)?$/;

/** As plone.restapi writes times: whole seconds, in UTC. */
export function isoTime(time: number): string {
  return `${new Date(time).toISOString().slice(0, 19)}+00:00`;
}

/** Reads an ISO 8601 date or time, or gives null. One without an offset is in UTC, wherever the server is. */
export function parseTime(value: unknown): number | null {
  const match = typeof value === 'string' ? ISO.exec(value.trim()) : null;
  if (!match) return null;
  const [, year, month, day, clock = '00:00', seconds = ':00', zone = 'Z'] = match;
  const date = `${year}-${month}-${day}`;
  const time = Date.parse(`${date}T${clock}${seconds}${zone.replace(/UTC|GMT/, 'Z')}`);
  // Date.parse takes 30 February for a day in March.
  const exists = !Number.isNaN(time) && new Date(date).getUTCDate() === Number(day);
  return exists && /^\d{4}-/.test(new Date(time).toISOString()) ? time : null;
}
