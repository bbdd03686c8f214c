import { type ReactNode, useEffect, useRef } from 'react';
import { blockConfigOf } from '../../content/load-blocks';
import { cx } from '../../ui/cx';
import { blockTitle } from '../block-info';
import { useBlockPath, useEditor } from '../context';
import type { EditProps } from './edit-props';

/** Takes the links and fields of a view out of the tab order: a listing alone would add dozens of stops. */
function skipTabStops(root: HTMLElement): () => void {
  const skip = (): void => {
    for (const stop of root.querySelectorAll<HTMLElement>(
      'a, button, input, select, textarea, summary, iframe',
    )) {
      stop.tabIndex = -1;
    }
  };
  const observer = new MutationObserver(skip);
  observer.observe(root, { childList: true, subtree: true });
  skip();
  return () => observer.disconnect();
}

/** A block as visitors will see it. `empty` shows if its view renders nothing. */
export function BlockPreview({ empty, ...props }: EditProps & { empty?: string }): ReactNode {
  const { t, store, page } = useEditor();
  const nested = useBlockPath().length > 1 || store !== page;
  const root = useRef<HTMLDivElement>(null);
  useEffect(() => skipTabStops(root.current!), []);
  const View = blockConfigOf(props.type, props.blocksConfig)?.view;
  return (
    <div
      ref={root}
      className={cx('block-preview block-flow', nested && 'nested')}
      data-empty={empty ?? blockTitle(props.type, t, props.blocksConfig)}
      onSubmitCapture={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
    >
      {View && <View {...props} />}
    </div>
  );
}
