import type { ReactNode } from 'react';

function publishHeight(element: HTMLDivElement): () => void {
  const { style } = document.documentElement;
  const observer = new ResizeObserver(() => style.setProperty('--editing-top', `${element.offsetHeight}px`));
  observer.observe(element);
  return () => {
    observer.disconnect();
    style.removeProperty('--editing-top');
  };
}

/** Sticks to the top of the window, and tells the page its height, which grows with each banner. */
export function StickyTop({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="editing-top" ref={publishHeight}>
      {children}
    </div>
  );
}
