import { Check, ChevronDown, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ClearIndicatorProps, MenuListProps, OptionProps, StylesConfig, Theme } from 'react-select';
import { cx } from '../../ui/cx';

// These import nothing of react-select, which add-ons load lazily.

export function Option({ innerRef, innerProps, isFocused, isSelected, children }: OptionProps): ReactNode {
  const className = cx('react-select__option volto-option', isFocused && 'react-select__option--is-focused');
  return (
    <div ref={innerRef} {...innerProps} className={className}>
      {children}
      {isSelected && <Check size={16} aria-hidden />}
    </div>
  );
}

export function MenuList({ innerRef, innerProps, maxHeight, children }: MenuListProps): ReactNode {
  return (
    <div ref={innerRef} {...innerProps} style={{ maxHeight, overflowY: 'auto' }}>
      {children}
    </div>
  );
}

export function DropdownIndicator({ innerProps }: ClearIndicatorProps): ReactNode {
  return (
    <div {...innerProps} className="volto-indicator">
      <ChevronDown size={18} aria-hidden />
    </div>
  );
}

export function ClearIndicator({ innerProps }: ClearIndicatorProps): ReactNode {
  return (
    <div {...innerProps} className="volto-indicator">
      <X size={18} aria-hidden />
    </div>
  );
}

export function selectTheme(theme: Theme): Theme {
  const colors = {
    primary: 'var(--color-accent)',
    primary25: 'var(--color-accent-surface)',
    neutral0: 'var(--color-surface)',
    neutral20: 'var(--color-control-border)',
    neutral50: 'var(--color-muted-text)',
    neutral80: 'var(--color-text)',
  };
  return { ...theme, colors: { ...theme.colors, ...colors } };
}

export const customSelectStyles: StylesConfig = {
  control: (base) => ({ ...base, borderRadius: 'var(--radius)' }),
  indicatorSeparator: () => ({ display: 'none' }),
  menu: (base) => ({ ...base, zIndex: 3 }),
};
