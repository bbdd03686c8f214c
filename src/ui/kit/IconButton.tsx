import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { ToggleButton, type ToggleButtonProps } from 'react-aria-components/ToggleButton';
import { Tooltip, TooltipTrigger } from 'react-aria-components/Tooltip';
import { Button, buttonClass, type ButtonLook, type ButtonProps } from './Button';
import { cx } from '../cx';

interface Labelled {
  icon: LucideIcon;
  /** The accessible name, and the tooltip. */
  label: string;
  /** Shown in the tooltip, such as `Ctrl+Z`. */
  shortcut?: string;
}

/** A tooltip only repeats its button's name, and would be stray text outside every landmark. */
function hideFromReaders(tooltip: HTMLDivElement | null): void {
  tooltip?.setAttribute('aria-hidden', 'true');
}

function Hint({ label, shortcut, children }: Omit<Labelled, 'icon'> & { children: ReactNode }): ReactNode {
  return (
    <TooltipTrigger delay={500} closeDelay={0}>
      {children}
      <Tooltip ref={hideFromReaders} className="kit-tooltip" offset={6} placement="bottom">
        {label}
        {shortcut && <kbd>{shortcut}</kbd>}
      </Tooltip>
    </TooltipTrigger>
  );
}

export type IconButtonProps = Labelled & Omit<ButtonProps, 'icon' | 'children'>;

export function IconButton({ label, shortcut, className, ...props }: IconButtonProps): ReactNode {
  return (
    <Hint label={label} shortcut={shortcut}>
      <Button variant="quiet" aria-label={label} {...props} className={cx('kit-icon-only', className)} />
    </Hint>
  );
}

export type IconToggleProps = Labelled & ButtonLook & Omit<ToggleButtonProps, 'className' | 'children'>;

export function IconToggle(props: IconToggleProps): ReactNode {
  const { label, shortcut, icon: Icon, variant = 'quiet', size, className, ...rest } = props;
  const look = buttonClass({ variant, size, className: cx('kit-icon-only', className) });
  return (
    <Hint label={label} shortcut={shortcut}>
      <ToggleButton aria-label={label} {...rest} className={look}>
        <Icon aria-hidden />
      </ToggleButton>
    </Hint>
  );
}
