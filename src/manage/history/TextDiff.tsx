import { diffWordsWithSpace } from 'diff';
import { type ReactNode, useMemo } from 'react';

/** Comparing costs the square of the difference. Past this many words and spaces, the whole text is marked. */
const MAX_EDITS = 2_000;

/** Two texts side by side, with the words that differ marked. */
export function TextDiff({
  name,
  before,
  after,
}: {
  name?: string;
  before: string;
  after: string;
}): ReactNode {
  const parts = useMemo(
    () =>
      diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }) ?? [
        { value: before, removed: true, added: false },
        { value: after, removed: false, added: true },
      ],
    [before, after],
  );
  const side = (Mark: 'del' | 'ins', own: 'removed' | 'added'): ReactNode => (
    <p dir="auto">
      {name && (own === 'added' ? after : before) && <small>{name}</small>}
      {parts.map((part, index) =>
        part[own] ? <Mark key={index}>{part.value}</Mark> : !part.added && !part.removed && part.value,
      )}
    </p>
  );
  return (
    <div className="diff-sides">
      {side('del', 'removed')}
      {side('ins', 'added')}
    </div>
  );
}
