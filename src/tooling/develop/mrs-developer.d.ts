declare module 'mrs-developer' {
  /** Clones or updates one repository. It prints a failure and carries on. */
  export function checkoutRepository(
    name: string,
    folder: string,
    settings: object,
    options: object,
  ): Promise<unknown>;
}
