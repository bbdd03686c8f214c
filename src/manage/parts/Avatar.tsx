import './parts.css';
import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';

export function Avatar({ name, portrait }: { name: string; portrait?: string | null }): ReactNode {
  if (portrait) return <img className="manage-avatar" src={toHref(portrait)} alt="" loading="lazy" />;
  const initials = name.match(/(?<![\p{L}\p{N}\p{M}])[\p{L}\p{N}]/gu)?.slice(0, 2) ?? [];
  return (
    <span className="manage-avatar" aria-hidden>
      {initials.join('').toUpperCase()}
    </span>
  );
}
