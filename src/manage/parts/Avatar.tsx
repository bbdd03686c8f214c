import './parts.css';
import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';

export function Avatar({ name, portrait }: { name: string; portrait?: string | null }): ReactNode {
  if (portrait) return <img className="manage-avatar" src={toHref(portrait)} alt="" loading="lazy" />;
  const initials = name.match(/(?<![\p{L}\p{N}\p{M}])[\p{L}\p{N}]/gu)?.slice(0, 2) ?? [];
  // Drawn by CSS, since the initials are a picture and no part of a control's name.
  return <span className="manage-avatar" aria-hidden data-initials={initials.join('').toUpperCase()} />;
}
