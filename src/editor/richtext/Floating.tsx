import { type HTMLAttributes, type ReactNode, useLayoutEffect, useRef } from 'react';
import { useSlate } from 'slate-react';
import { cx } from '../../ui/cx';
import { rectOf } from './caret';

const GAP = 8;

interface FloatingProps extends HTMLAttributes<HTMLDivElement> {
  /** The side of the selection to prefer. */
  side: 'above' | 'below';
  align?: 'center' | 'start';
}

/** Keeps its children beside the selected text, and inside the window. */
export function Floating({ side, align = 'center', className, ...rest }: FloatingProps): ReactNode {
  const editor = useSlate();
  const ref = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    function place(): void {
      const box = ref.current;
      if (!box || !editor.selection) return;
      const text = rectOf(editor, editor.selection);
      const { width, height } = box.getBoundingClientRect();
      const bottom = visualViewport ? visualViewport.offsetTop + visualViewport.height : innerHeight;
      const [above, below] = [text.top - height - GAP, text.bottom + GAP];
      // A phone shows its own menu above selected text.
      const wantsBelow = side === 'below' || matchMedia('(pointer: coarse)').matches;
      const top = (wantsBelow ? below + height < bottom : above < GAP) ? below : above;
      const left = align === 'center' ? text.left + (text.width - width) / 2 : text.left - GAP;
      box.style.top = `${Math.max(GAP, top)}px`;
      box.style.left = `${Math.max(GAP, Math.min(left, document.documentElement.clientWidth - width - GAP))}px`;
    }
    // The text may render after this does.
    const frame = requestAnimationFrame(place);
    const stop = new AbortController();
    addEventListener('scroll', place, { capture: true, passive: true, signal: stop.signal });
    addEventListener('resize', place, { signal: stop.signal });
    return () => {
      cancelAnimationFrame(frame);
      stop.abort();
    };
  });

  return <div {...rest} ref={ref} className={cx('editor-floating', className)} />;
}
