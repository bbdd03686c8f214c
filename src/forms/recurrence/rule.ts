export const WEEKDAYS = ['MO', 'TU', 'WE', 'TH', 'FR', 'SA', 'SU'];

/** The ways in which a month or a year can repeat a day such as `2026-07-08`: by its number, or by its weekday. */
export function patternsFor(start: string): { day: number; weekday: string; nth: number; isLast: boolean } {
  const date = new Date(start);
  const day = date.getUTCDate();
  const weekLater = new Date(date.getTime() + 7 * 86_400_000);
  return {
    day,
    weekday: WEEKDAYS[(date.getUTCDay() + 6) % 7] as string,
    nth: Math.ceil(day / 7),
    isLast: weekLater.getUTCMonth() !== date.getUTCMonth(),
  };
}
