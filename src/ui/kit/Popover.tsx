import './overlay.css';
import type { ReactElement, ReactNode } from 'react';
import {
  Dialog,
  DialogTrigger,
  Popover as AriaPopover,
  type PopoverProps as AriaPopoverProps,
} from 'react-aria-components/Popover';
import { AriaLocale } from './AriaLocale';
import { cx } from '../cx';

export interface PopoverProps extends Omit<AriaPopoverProps, 'trigger' | 'children' | 'className'> {
  label: string;
  /** The button that opens it. Without one, give `isOpen`, `onOpenChange` and `triggerRef`. */
  trigger?: ReactElement;
  className?: string;
  children: ReactNode | ((dialog: { close(): void }) => ReactNode);
}

export function Popover(props: PopoverProps): ReactNode {
  const { label, trigger, className, children, isOpen, onOpenChange, ...rest } = props;
  const state = { isOpen, onOpenChange };
  const popover = (
    <AriaPopover offset={6} {...rest} {...(!trigger && state)} className="kit-popover">
      <Dialog aria-label={label} className={cx('kit-popover-body', className)}>
        {children}
      </Dialog>
    </AriaPopover>
  );
  if (!trigger) return <AriaLocale>{popover}</AriaLocale>;
  return (
    <AriaLocale>
      <DialogTrigger {...state}>
        {trigger}
        {popover}
      </DialogTrigger>
    </AriaLocale>
  );
}
