import { Fragment, jsxDEV as element } from 'react/jsx-dev-runtime';
import { older } from './older-element';

export { Fragment };
export const jsxDEV = older(element);
