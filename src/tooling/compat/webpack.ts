import type { Configuration } from 'webpack';
import type { Build } from '../razzle/build';

/** Adds what Volto's add-ons expect of the bundler. */
export function adaptForVolto(_config: Configuration, _build: Build): void {}
