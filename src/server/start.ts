import type { Express } from 'express';
import { setUpConfig } from '../config/setup';
import { type AppOptions, createApp } from './app';
import { loadAssets } from './assets';
import { createBackendLink } from './backend-link';

export interface StartOptions extends Omit<AppOptions, 'link' | 'assets'> {
  backendUrl: string;
  buildDir: string;
  devOrigin?: string;
}

/** Builds the registry and the app. In development this runs again after every edit. */
export async function startApp({
  backendUrl,
  buildDir,
  devOrigin,
  ...options
}: StartOptions): Promise<Express> {
  const { environment, logger } = options;
  const { settings } = await setUpConfig(environment.runtime);
  settings.apiTimeout = environment.apiTimeout ?? settings.apiTimeout;
  settings.errorHandlers.push((error) => logger.error({ err: error }, 'A part of a page failed'));
  return createApp({
    ...options,
    link: createBackendLink(backendUrl),
    assets: loadAssets(buildDir, devOrigin),
  });
}
