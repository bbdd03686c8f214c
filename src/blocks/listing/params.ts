/** The name of one block's query parameter. The start of a UUID is enough to tell a page's blocks apart. */
export function blockParam(name: string, block: string): string {
  return `${name}_${block.replace(/^([\da-f]{8})(-[\da-f]{4}){3}-[\da-f]{12}$/, '$1')}`;
}
