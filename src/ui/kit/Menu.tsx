import './overlay.css';
import { Check, type LucideIcon } from 'lucide-react';
import { type ReactElement, type ReactNode, useContext } from 'react';
import { RouterProvider } from 'react-aria-components';
import {
  Header,
  Keyboard,
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  type MenuItemProps as AriaMenuItemProps,
  type MenuProps as AriaMenuProps,
  MenuSection as AriaMenuSection,
  type MenuSectionProps,
  MenuTrigger,
  Popover,
  type PopoverProps,
  Separator,
  Text,
} from 'react-aria-components/Menu';
import { toHref } from '../../api/urls';
import { NavigationContext } from '../../router/navigation-context';
import { AriaLocale } from './AriaLocale';
import { cx } from '../cx';

export interface MenuProps<Item> extends AriaMenuProps<Item> {
  /** A `Button` or an `IconButton`. */
  trigger: ReactElement;
  placement?: PopoverProps['placement'];
  isOpen?: boolean;
  onOpenChange?(isOpen: boolean): void;
}

export function Menu<Item extends object>(props: MenuProps<Item>): ReactNode {
  const { trigger, placement = 'bottom start', isOpen, onOpenChange, ...menu } = props;
  const history = useContext(NavigationContext)?.history;
  // A menu keeps its clicks to itself, so the document's handler of links never sees them.
  const navigate = (path: string): void => (history ? history.push(path) : location.assign(toHref(path)));
  return (
    <AriaLocale>
      <MenuTrigger isOpen={isOpen} onOpenChange={onOpenChange}>
        {trigger}
        <Popover className="kit-popover" placement={placement} offset={6}>
          <RouterProvider navigate={navigate} useHref={toHref}>
            <AriaMenu {...menu} className="kit-list" />
          </RouterProvider>
        </Popover>
      </MenuTrigger>
    </AriaLocale>
  );
}

export interface MenuItemProps extends Omit<AriaMenuItemProps, 'children' | 'className'> {
  icon?: LucideIcon;
  shortcut?: string;
  danger?: boolean;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, shortcut, danger, children, ...props }: MenuItemProps): ReactNode {
  return (
    <AriaMenuItem
      textValue={typeof children === 'string' ? children : undefined}
      {...props}
      className={cx('kit-option', danger && 'kit-option-danger')}
    >
      {({ isSelected }) => (
        <>
          {Icon && <Icon aria-hidden />}
          <Text slot="label">{children}</Text>
          {shortcut && <Keyboard data-keys={shortcut} />}
          {isSelected && <Check aria-hidden className="kit-option-check" />}
        </>
      )}
    </AriaMenuItem>
  );
}

type SectionProps = Omit<MenuSectionProps<object>, 'children'> & { title?: string; children: ReactNode };

export function MenuSection({ title, children, ...props }: SectionProps): ReactNode {
  return (
    <AriaMenuSection {...props}>
      {title && <Header className="kit-list-title">{title}</Header>}
      {children}
    </AriaMenuSection>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className="kit-separator" />;
}
