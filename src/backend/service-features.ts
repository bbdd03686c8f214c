import type { Feature } from './types';

/** The features that build on the core. */
export const SERVICE_FEATURES: Feature[] = [];
