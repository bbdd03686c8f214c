/** Joins the class names that are set. */
export function cx(...names: unknown[]): string | undefined {
  return names.filter((name) => name && typeof name === 'string').join(' ') || undefined;
}
