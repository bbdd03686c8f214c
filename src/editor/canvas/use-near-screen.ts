import { type RefObject, useEffect, useState } from 'react';

const listeners = new WeakMap<Element, (near: boolean) => void>();
let observer: IntersectionObserver | undefined;

/**
 * Whether an element is on screen or within a screen's height of it. Texts further away are shown without
 * an editor: a page of 750 would otherwise start 750 of them, each listening to every move of the caret.
 */
export function useNearScreen(ref: RefObject<Element | null>, initial: boolean): boolean {
  const [near, setNear] = useState(initial);
  useEffect(() => {
    const element = ref.current;
    if (!element || typeof IntersectionObserver === 'undefined') return setNear(true);
    observer ??= new IntersectionObserver(
      (entries) => entries.forEach(({ target, isIntersecting }) => listeners.get(target)?.(isIntersecting)),
      { rootMargin: '100% 0px' },
    );
    listeners.set(element, setNear);
    observer.observe(element);
    return () => observer?.unobserve(element);
  }, [ref]);
  return near;
}
