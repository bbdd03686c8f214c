/** An API client whose requests stay open until the test answers them. */
export function createManualApi() {
  const open: Array<{ request: any; resolve(value: unknown): void; reject(error: unknown): void }> = [];
  const take = (path: string) => {
    const index = open.findIndex(({ request }) => request.path === path);
    if (index < 0)
      throw new Error(`Nothing asked for ${path}. Open: ${open.map(({ request }) => request.path)}`);
    return open.splice(index, 1)[0];
  };
  const settle = () => new Promise((resolve) => setTimeout(resolve));
  return {
    api: {
      request: (request) => new Promise((resolve, reject) => open.push({ request, resolve, reject })),
    } as any,
    paths: () => open.map(({ request }) => request.path),
    answer: (path: string, value: unknown) => (take(path).resolve(value), settle()),
    fail: (path: string, error: unknown) => (take(path).reject(error), settle()),
    settle,
  };
}
