import { createContext } from 'react';

/** The number of columns of the grid around a block. */
export const GridContext = createContext(1);
