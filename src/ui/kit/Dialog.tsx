import './overlay.css';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components/Modal';
import { useTranslate } from '../../i18n/translate';
import { AriaLocale } from './AriaLocale';
import { Button } from './Button';
import { cx } from '../cx';

export interface DialogProps {
  title: string;
  onClose(): void;
  /** Default: true. */
  isOpen?: boolean;
  /** Default: `medium`. */
  size?: 'small' | 'medium' | 'large' | 'full';
  /** The buttons at the foot, the main one last. */
  actions?: ReactNode;
  role?: 'dialog' | 'alertdialog';
  /** Whether a click outside closes it. Default: false, since that would drop what was typed. */
  isDismissable?: boolean;
  className?: string;
  children?: ReactNode;
}

export function Dialog(props: DialogProps): ReactNode {
  const { title, onClose, isOpen = true, size = 'medium', actions, role, className, children } = props;
  const t = useTranslate();
  return (
    <AriaLocale>
      <ModalOverlay
        className="kit-backdrop"
        isOpen={isOpen}
        isDismissable={props.isDismissable}
        onOpenChange={(open) => open || onClose()}
      >
        <Modal className="kit-modal" data-size={size}>
          <AriaDialog className={cx('kit-dialog', className)} role={role}>
            <div className="kit-dialog-head">
              <Heading slot="title">{title}</Heading>
              <Button
                variant="quiet"
                icon={X}
                className="kit-icon-only"
                aria-label={t({ id: 'Close' })}
                onPress={onClose}
              />
            </div>
            {children && <div className="kit-dialog-body">{children}</div>}
            {actions && <div className="kit-dialog-actions">{actions}</div>}
          </AriaDialog>
        </Modal>
      </ModalOverlay>
    </AriaLocale>
  );
}
