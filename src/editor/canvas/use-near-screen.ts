import { type RefObject, useEffect, useState } from 'react';

const watched = new Map<Element, (near: boolean) => void>();
let stop: (() => void) | undefined;
let frame = 0;

function measure(): void {
  frame = 0;
  for (const [element, report] of watched) {
    const { top, bottom } = element.getBoundingClientRect();
    report(bottom > -innerHeight / 2 && top < innerHeight * 1.5);
  }
}

function measureSoon(): void {
  frame ||= requestAnimationFrame(measure);
}

/** An IntersectionObserver would do this work again in every frame, also those in which only a letter was typed. */
function start(): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // The page grows with each new line, which is no reason to hurry.
  const onResize = (): void => {
    clearTimeout(timer);
    timer = setTimeout(measureSoon, 300);
  };
  const sizes = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(onResize);
  sizes?.observe(document.body);
  addEventListener('scroll', measureSoon, { capture: true, passive: true });
  addEventListener('resize', measureSoon);
  return () => {
    clearTimeout(timer);
    sizes?.disconnect();
    removeEventListener('scroll', measureSoon, { capture: true });
    removeEventListener('resize', measureSoon);
  };
}

/**
 * Whether an element is on screen or within half a screen of it. Texts further away are shown without
 * an editor: a page of 750 would otherwise start 750 of them, each listening to every move of the caret.
 */
export function useNearScreen(ref: RefObject<Element | null>, initial: boolean): boolean {
  const [near, setNear] = useState(initial);
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    let last: boolean | undefined;
    watched.set(element, (now) => now !== last && setNear((last = now)));
    stop ??= start();
    measureSoon();
    return () => {
      watched.delete(element);
      if (watched.size > 0) return;
      stop?.();
      stop = undefined;
    };
  }, [ref]);
  return near;
}
