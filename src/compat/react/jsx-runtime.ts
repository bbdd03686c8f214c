import { Fragment, jsx as element, jsxs as elementWithChildren } from 'react/jsx-runtime';
import { older } from './older-element';

export { Fragment };
export const jsx = older(element);
export const jsxs = older(elementWithChildren);
