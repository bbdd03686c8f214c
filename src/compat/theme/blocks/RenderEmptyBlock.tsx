/** What a column that nobody has filled shows. A theme may shadow it. */
export function RenderEmptyBlock(): null {
  return null;
}
