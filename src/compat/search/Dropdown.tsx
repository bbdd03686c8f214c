import type { ReactNode } from 'react';
import type { Props, StylesConfig } from 'react-select';
import { lazyComponent } from '../../code-splitting/lazy';
import type { AnyComponent } from '../../registry/types';
import { customSelectStyles, DropdownIndicator, Option, selectTheme } from '../components/select-styling';
import { useClient } from '../helpers/hooks';

const Select = lazyComponent(() => import('react-select')) as AnyComponent;

export const sortOnSelectStyles: StylesConfig = {
  ...customSelectStyles,
  container: (base) => ({ ...base, minWidth: '10em' }),
};

/** A list to choose from, in the markup of react-select, which themes style. That is large, and so loads late. */
export function Dropdown(props: Props): ReactNode {
  if (!useClient()) return null;
  return (
    <Select
      classNamePrefix="react-select"
      styles={customSelectStyles}
      theme={selectTheme}
      components={{ DropdownIndicator, Option }}
      {...props}
    />
  );
}
