import type { ReactNode } from 'react';
import { Pagination as Pages } from '../../ui/Pagination';

interface PaginationProps {
  /** From 0. */
  current: number;
  /** The number of pages. */
  total: number;
  onChangePage(event: null, page: { value: number }): void;
}

export function Pagination({ current, total, onChangePage }: PaginationProps): ReactNode {
  return (
    <Pages
      page={current + 1}
      total={total}
      pageSize={1}
      onChange={(page) => onChangePage(null, { value: page - 1 })}
    />
  );
}
