/** Tells the running server that a hot update has been written. */
export const UPDATE_MESSAGE = 'portico:update';

/** The exit code of a server that asks to be started again, because it cannot take an update. */
export const RESTART_CODE = 75;
