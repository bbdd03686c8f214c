/** The file that a shadow of one of Volto's paths replaces. */
export function voltoShadowTarget(_name: string): string | undefined {
  return undefined;
}
