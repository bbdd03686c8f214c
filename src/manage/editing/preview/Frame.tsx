import './preview.css';
import { type CSSProperties, type ReactNode, useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

const STYLES = 'link[rel="stylesheet"], style';

/** Gives the frame the page's styles, also those that arrive later with a lazy block. */
function mirrorStyles(frame: Document): () => void {
  const copied = new WeakSet<Element>();
  function copy(): void {
    for (const sheet of document.head.querySelectorAll(STYLES)) {
      if (!copied.has(sheet)) frame.head.append(sheet.cloneNode(true));
      copied.add(sheet);
    }
  }
  const observer = new MutationObserver(copy);
  observer.observe(document.head, { childList: true });
  copy();
  return () => observer.disconnect();
}

/** Links and forms lead nowhere, and Escape reaches the dialog around the frame. */
function contain(frame: HTMLIFrameElement, inner: Document): void {
  const stop = (event: Event): void => {
    event.preventDefault();
    event.stopPropagation();
  };
  inner.addEventListener(
    'click',
    (event) => (event.target as Element).closest('a[href]') && stop(event),
    true,
  );
  inner.addEventListener('submit', stop, true);
  inner.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') frame.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  });
}

interface FrameProps {
  title: string;
  lang: string;
  dir: string;
  bodyClass: string;
  style?: CSSProperties;
  children: ReactNode;
}

/** Renders its children in a window of their own, so that media queries answer to the frame's width. */
export function Frame({ title, lang, dir, bodyClass, style, children }: FrameProps): ReactNode {
  const [inner, setInner] = useState<Document>();
  // A frame in the server's HTML would have loaded before React listens for that.
  const [isMounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  useEffect(() => inner && mirrorStyles(inner), [inner]);
  useEffect(() => {
    if (!inner) return;
    Object.assign(inner.documentElement, { lang, dir });
    inner.body.setAttribute('class', bodyClass);
  }, [inner, lang, dir, bodyClass]);

  function onLoad(frame: HTMLIFrameElement): void {
    if (!frame.contentDocument) return;
    contain(frame, frame.contentDocument);
    setInner(frame.contentDocument);
  }

  return (
    <>
      {isMounted && (
        <iframe
          className="preview-frame"
          title={title}
          style={style}
          srcDoc="<!doctype html>"
          onLoad={({ currentTarget }) => onLoad(currentTarget)}
        />
      )}
      {inner && createPortal(children, inner.body)}
    </>
  );
}
