import { Fragment, type ReactNode, useState } from 'react';

export type OpenDialog = (render: (close: () => void) => ReactNode) => void;

/** One dialog at a time: render the first value somewhere, and call the second with what to show. */
export function useDialog(): [dialog: ReactNode, open: OpenDialog] {
  const [shown, setShown] = useState<{ turn: number; node?: ReactNode }>({ turn: 0 });
  const open: OpenDialog = (render) =>
    setShown(({ turn: last }) => {
      const turn = last + 1;
      // A dialog that has opened the next one must not close that.
      return { turn, node: render(() => setShown((now) => (now.turn === turn ? { turn } : now))) };
    });
  return [<Fragment key={shown.turn}>{shown.node}</Fragment>, open];
}
