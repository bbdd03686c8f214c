import type { MouseEvent, ReactNode } from 'react';
import { toHref } from '../api/urls';
import { useAppLocation } from '../router/navigation-context';
import { useTranslate } from '../i18n/translate';
import { pageAddress, pageWindow } from './paging';

export interface PaginationProps {
  /** The page on show, from 1. */
  page: number;
  /** The number of items on all pages. */
  total: number;
  pageSize: number;
  /** The query parameter that holds the page. Default: `page`. */
  param?: string;
  /** Pages by buttons and a callback, in place of links. */
  onChange?(page: number): void;
}

/** Brings the start of the paged list, which is the parent element, back into view. */
function revealList({ currentTarget, target }: MouseEvent<HTMLElement>): void {
  const list = currentTarget.parentElement;
  if (target !== currentTarget && list && list.getBoundingClientRect().top < 0) list.scrollIntoView();
}

/** Links to the other pages of a list. With one page, it shows nothing. */
export function Pagination({ page, total, pageSize, param = 'page', onChange }: PaginationProps): ReactNode {
  const t = useTranslate();
  const location = useAppLocation();
  const pages = Math.ceil(total / pageSize);
  if (pages <= 1 && page <= 1) return null;

  function step(to: number, text: string | number, rel?: string): ReactNode {
    const current = !rel && to === page;
    const shared = {
      className: current ? 'button primary' : 'button quiet',
      'aria-current': current ? ('page' as const) : undefined,
      children: text,
    };
    return onChange ? (
      <button key={rel ?? to} type="button" onClick={() => onChange(to)} {...shared} />
    ) : (
      <a key={rel ?? to} href={toHref(pageAddress(location, param, to))} rel={rel} {...shared} />
    );
  }

  // A group, since several landmarks of one name on a page cannot be told apart.
  return (
    <div className="pagination" role="group" aria-label={t({ id: 'Pages' })} onClick={revealList}>
      {page > pages && !onChange && (
        <span className="muted">{t({ id: 'There is no page {page}.' }, { page })}</span>
      )}
      {page > 1 && step(Math.min(page - 1, pages), t({ id: 'Previous' }), 'prev')}
      {pageWindow(page, pages).map((number, index) =>
        number ? step(number, number) : <span key={`gap${index}`}>…</span>,
      )}
      {page < pages && step(page + 1, t({ id: 'Next' }), 'next')}
    </div>
  );
}
