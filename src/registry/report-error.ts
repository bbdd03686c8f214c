import { config } from './config';

/** Passes on an error that the app has caught and carries on from. */
export function reportError(error: unknown): void {
  const { errorHandlers } = config.settings;
  if (errorHandlers.length === 0) console.error(error);
  for (const handle of errorHandlers) handle(error);
}
