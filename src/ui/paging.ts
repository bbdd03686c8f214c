import type { AppLocation } from '../registry/types';

/** Keeps a made-up page number from becoming an offset that the backend refuses. */
const MAX_PAGE = 1_000_000;

/** The page that a query string asks for, from 1. */
export function pageIn(search: string, param = 'page'): number {
  const page = Number.parseInt(new URLSearchParams(search).get(param) ?? '', 10);
  return page > 1 ? Math.min(page, MAX_PAGE) : 1;
}

/** The same address at another page. */
export function pageAddress({ pathname, search }: AppLocation, param: string, page: number): string {
  const query = new URLSearchParams(search);
  if (page > 1) query.set(param, String(page));
  else query.delete(param);
  return query.size > 0 ? `${pathname}?${query}` : pathname;
}

/** The page numbers to offer: both ends and the current page's neighbours. Null stands for a gap. */
export function pageWindow(page: number, pages: number): Array<number | null> {
  const wanted = [1, page - 1, page, page + 1, pages].filter((number) => number >= 1 && number <= pages);
  return [...new Set(wanted)]
    .sort((a, b) => a - b)
    .flatMap((number, index, shown) => {
      const gap = number - (shown[index - 1] ?? 0);
      return gap === 1 ? [number] : [gap === 2 ? number - 1 : null, number];
    });
}
