import './button.css';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode, Ref } from 'react';
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from 'react-aria-components/Button';
import { toHref } from '../../api/urls';
import { cx } from '../cx';

export interface ButtonLook {
  /** Default: `secondary`. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
  size?: 'small';
  icon?: LucideIcon;
  className?: string;
}

export interface ButtonProps extends ButtonLook, Omit<AriaButtonProps, 'className' | 'children'> {
  children?: ReactNode;
  ref?: Ref<HTMLButtonElement>;
}

export function buttonClass({ variant = 'secondary', size, className }: ButtonLook): string | undefined {
  return cx('kit-button', `kit-${variant}`, size && `kit-${size}`, className);
}

export function Button({ variant, size, icon: Icon, className, children, ...props }: ButtonProps): ReactNode {
  return (
    <AriaButton {...props} className={buttonClass({ variant, size, className })}>
      {props.isPending ? <span className="kit-spinner" /> : Icon && <Icon aria-hidden />}
      {children}
    </AriaButton>
  );
}

export type LinkButtonProps = ButtonLook & ComponentProps<'a'> & { href: string };

/** A link that looks like a button. */
export function LinkButton(props: LinkButtonProps): ReactNode {
  const { variant, size, icon: Icon, className, children, href, ...rest } = props;
  return (
    <a {...rest} href={toHref(href)} className={buttonClass({ variant, size, className })}>
      {Icon && <Icon aria-hidden />}
      {children}
    </a>
  );
}
