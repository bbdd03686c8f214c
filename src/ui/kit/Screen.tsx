import './screen.css';
import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { toHref } from '../../api/urls';
import { AriaLocale } from './AriaLocale';
import { cx } from '../cx';

export interface ScreenProps {
  /** The heading, and the document's title. */
  title: string;
  description?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  /** Default: `wide`. */
  width?: 'text' | 'wide' | 'full';
  className?: string;
  children?: ReactNode;
}

/** The frame of a management page. */
export function Screen(props: ScreenProps): ReactNode {
  const { title, description, back, actions, width = 'wide', className, children } = props;
  return (
    <AriaLocale>
      <div className={cx('kit-screen', className)} data-width={width}>
        <title>{title}</title>
        <div className="kit-screen-head">
          <div>
            {back && (
              <a className="kit-back" href={toHref(back.href)}>
                <ArrowLeft aria-hidden />
                {back.label}
              </a>
            )}
            <h1>{title}</h1>
            {description && <p className="kit-muted">{description}</p>}
          </div>
          {actions && <div className="kit-row">{actions}</div>}
        </div>
        {children}
      </div>
    </AriaLocale>
  );
}
