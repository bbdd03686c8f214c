/** Tells the running server that a hot update has been written. */
export const UPDATE_MESSAGE = 'portico:update';

/** Tells it that an edit has imported another package, which no hot update brings. */
export const RESTART_MESSAGE = 'portico:restart';

/** The exit code of a server that asks to be started again, because it cannot take an update. */
export const RESTART_CODE = 75;
