import { Fragment, jsxDEV as element } from 'react/jsx-dev-runtime';
import { withDefaultProps } from './default-props';

export { Fragment };

export const jsxDEV: typeof element = (type, props, ...rest) =>
  element(type, withDefaultProps(type, props), ...rest);
