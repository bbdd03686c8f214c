import type { MouseEvent, ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { useAppLocation } from '../../router/navigation-context';
import { cx } from '../../ui/cx';
import type { PaginationProps } from '../../ui/Pagination';
import { pageAddress, pageWindow } from '../../ui/paging';

/** Semantic's pagination menu, made of links so that it works without JavaScript. */
export function Pagination({ page, total, pageSize, param = 'page', onChange }: PaginationProps): ReactNode {
  const t = useTranslate();
  const location = useAppLocation();
  const pages = Math.ceil(total / pageSize);
  if (pages <= 1 && page <= 1) return null;

  function step(to: number, text: string | number, rel?: string): ReactNode {
    const current = !rel && to === page;
    function change(event: MouseEvent): void {
      event.preventDefault();
      onChange?.(to);
    }
    return (
      <a
        key={rel ?? to}
        className={cx(current && 'active', 'item')}
        href={toHref(pageAddress(location, param, to))}
        rel={rel}
        aria-current={current ? 'page' : undefined}
        onClick={onChange && change}
      >
        {text}
      </a>
    );
  }

  return (
    <div className="pagination-wrapper">
      <div className="ui pagination menu" role="group" aria-label={t({ id: 'Pages' })}>
        {page > 1 && step(Math.min(page - 1, pages), t({ id: 'Previous' }), 'prev')}
        {pageWindow(page, pages).map((number, index) =>
          number ? (
            step(number, number)
          ) : (
            <span key={`gap${index}`} className="disabled item">
              …
            </span>
          ),
        )}
        {page < pages && step(page + 1, t({ id: 'Next' }), 'next')}
      </div>
    </div>
  );
}
