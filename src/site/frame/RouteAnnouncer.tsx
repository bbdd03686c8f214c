import { type ReactNode, useEffect, useRef } from 'react';
import type { AppLocation } from '../../registry/types';

function moveFocus(): void {
  const main = document.querySelector('main');
  const active = document.activeElement;
  // A screen that has put the focus in one of its fields knows better.
  if (main?.contains(active) && active?.matches('input, textarea, select, [contenteditable]')) return;
  main?.focus({ preventScroll: true });
}

/** Does for a navigation in the app what a page load does: says the new title, and starts the focus afresh. */
export function RouteAnnouncer({ location: { pathname, search } }: { location: AppLocation }): ReactNode {
  const region = useRef<HTMLDivElement>(null);
  const shown = useRef({ pathname, title: '' });

  useEffect(() => {
    const before = shown.current;
    const { title } = document;
    shown.current = { pathname, title };
    const moved = before.pathname !== pathname;
    if (moved) moveFocus();
    if (region.current && (moved || (before.title && before.title !== title)))
      region.current.textContent = title;
  }, [pathname, search]);

  return (
    <div ref={region} id="route-announcer" className="visually-hidden" aria-live="assertive" aria-atomic />
  );
}
