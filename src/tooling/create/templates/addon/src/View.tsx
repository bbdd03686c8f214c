import { type BlockData, type BlockViewProps, cx, useTranslate } from 'portico-cms';
import type { ReactNode } from 'react';
import './view.css';

interface Data extends BlockData {
  name?: string;
}

export function View({ data, className }: BlockViewProps<Data>): ReactNode {
  const t = useTranslate();
  return (
    <p className={cx('block myAddon', className)}>
      {t({ id: 'Hello, {name}!' }, { name: data.name || '…' })}
    </p>
  );
}
