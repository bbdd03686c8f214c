import { createContext } from 'react';

/** The number of columns of the grid around a block. */
export const GridContext = createContext(1);

/** Semantic's class names for numbers of columns. */
export const COUNTS = 'one two three four five six seven eight nine ten eleven twelve'.split(' ');
