import { Fragment, jsx as element, jsxs as elementWithChildren } from 'react/jsx-runtime';
import { withDefaultProps } from './default-props';

export { Fragment };

export const jsx: typeof element = (type, props, key) => element(type, withDefaultProps(type, props), key);

export const jsxs: typeof element = (type, props, key) =>
  elementWithChildren(type, withDefaultProps(type, props), key);
