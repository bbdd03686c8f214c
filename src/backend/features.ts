import { auth } from './auth/feature';
import { catalog } from './catalog/feature';
import { content } from './content/feature';
import { files } from './files/feature';
import { frame } from './frame/feature';
import { querystring } from './querystring/feature';
import { redirects } from './redirects/feature';
import { schema } from './schema/feature';
import { SERVICE_FEATURES } from './service-features';
import { starter } from './starter/feature';
import type { Endpoint, Feature } from './types';
import { vocabularies } from './vocabularies/feature';
import { workflow } from './workflow/feature';

/** Migrations and hooks run in this order. */
export const FEATURES: Feature[] = [
  content,
  auth,
  catalog,
  files,
  redirects,
  workflow,
  schema,
  frame,
  querystring,
  vocabularies,
  starter,
  ...SERVICE_FEATURES,
];

export function listEndpoints(): Endpoint[] {
  return FEATURES.flatMap(({ endpoints = [] }) => endpoints);
}
