/** The id at the end of an address, unescaped. */
export function lastSegment(address: string): string {
  const segment = address.slice(address.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}
