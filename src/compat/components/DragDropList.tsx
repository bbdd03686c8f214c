import {
  type DragEvent,
  type ElementType,
  Fragment,
  type HTMLAttributes,
  type ReactNode,
  useRef,
} from 'react';
import { useTranslate } from '../../i18n/translate';

interface DragInfo {
  innerRef(element: HTMLElement | null): void;
  draggableProps: HTMLAttributes<HTMLElement>;
  dragHandleProps: HTMLAttributes<HTMLElement>;
}

interface DragDropListProps<Child> {
  childList: Array<[id: string, child: Child]>;
  onMoveItem(move: { source: { index: number }; destination: { index: number } }): void;
  children(item: { child: Child; childId: string; index: number; draginfo: DragInfo }): ReactNode;
  as?: ElementType;
  forwardedAriaLabelledBy?: string;
}

const STEPS: Record<string, number | undefined> = { ArrowUp: -1, ArrowDown: 1 };

/** A list whose items move by dragging their handle, or with the arrow keys on it. */
export function DragDropList<Child>(props: DragDropListProps<Child>): ReactNode {
  const { childList, onMoveItem, children, as: List = 'div' } = props;
  const t = useTranslate();
  const dragged = useRef<number | null>(null);
  const elements = useRef(new Map<number, HTMLElement | null>());

  function move(from: number, to: number): void {
    if (from !== to && childList[to]) onMoveItem({ source: { index: from }, destination: { index: to } });
  }

  /** Only for this list's own drags, which a list around it must not see. */
  const ownDrag = (act?: (from: number) => void) => (event: DragEvent) => {
    if (dragged.current === null) return;
    event.preventDefault();
    event.stopPropagation();
    act?.(dragged.current);
  };

  const dragInfo = (index: number): DragInfo => ({
    innerRef: (element) => void elements.current.set(index, element),
    draggableProps: { onDragOver: ownDrag(), onDrop: ownDrag((from) => move(from, index)) },
    dragHandleProps: {
      role: 'button',
      tabIndex: 0,
      draggable: true,
      'aria-label': t({ id: 'Move' }),
      'aria-keyshortcuts': 'ArrowUp ArrowDown',
      onDragStart(event) {
        event.stopPropagation();
        dragged.current = index;
        event.dataTransfer.setDragImage(elements.current.get(index) ?? event.currentTarget, 0, 0);
      },
      onDragEnd: () => (dragged.current = null),
      onKeyDown(event) {
        const step = STEPS[event.key];
        if (!step) return;
        event.preventDefault();
        move(index, index + step);
      },
    },
  });

  return (
    <List>
      {childList?.map(([childId, child], index) => (
        <Fragment key={childId ?? index}>
          {children({ child, childId, index, draginfo: dragInfo(index) })}
        </Fragment>
      ))}
    </List>
  );
}
