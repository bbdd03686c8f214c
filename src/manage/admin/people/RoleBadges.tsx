import type { ReactNode } from 'react';
import type { Role } from '../../../api/types/people';

export function RoleBadges({ held, roles = [] }: { held: string[]; roles?: Role[] }): ReactNode {
  return (
    <span className="kit-row">
      {roles
        .filter(({ id }) => held.includes(id))
        .map(({ id, title }) => (
          <span key={id} className="kit-badge" data-tone={id === 'Manager' ? 'accent' : undefined}>
            {title}
          </span>
        ))}
    </span>
  );
}
