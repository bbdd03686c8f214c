import type { ReactNode } from 'react';
import { shortcutLabel } from '../keys';

export interface ToolbarButtonProps {
  label: string;
  /** Such as `Mod+B`. */
  shortcut?: string;
  /** For a button that toggles. */
  active?: boolean;
  onPress(): void;
  children: ReactNode;
}

/** A button of the text toolbar. Clicking it leaves focus and selection in the text. */
export function ToolbarButton({ label, shortcut, active, onPress, children }: ToolbarButtonProps): ReactNode {
  return (
    <button
      type="button"
      className="text-tool"
      aria-label={label}
      aria-pressed={active}
      title={shortcut ? `${label} (${shortcutLabel(shortcut)})` : label}
      onMouseDown={(event) => event.preventDefault()}
      onClick={onPress}
    >
      {children}
    </button>
  );
}
