import { type Item, nearestItem } from '../content/items';
import { followRedirect } from '../redirects/store';
import { can } from '../security/access';
import type { Actor, Endpoint, Site, User } from '../types';
import { type Address, encodePath } from './address';
import { HttpError, notFound, unauthorized } from './errors';

export interface Route {
  endpoint: Endpoint;
  item: Item;
  segments: string[];
}

export type Router = (method: string, address: Address, user: User) => Route;

function existsOn({ on }: Endpoint, item: Item): boolean {
  if (on === 'folder') return item.folderish;
  return !on || (on === 'site') === (item.parent === null);
}

function missing(actor: Actor, method: string, { base, segments, api, query }: Address): HttpError {
  const target = followRedirect(actor.db, segments);
  if (target === undefined) return notFound(`Nothing answers ${method} at /${segments.join('/')}.`);
  // A name is made from a title, so only those who may view the item learn its new one. Others may yet log in.
  if (!can(actor, 'View', nearestItem(actor.db, target.split('/').slice(1)).item))
    return unauthorized('This needs the permission "View".');
  const location = base + (api ? '/++api++' : '') + encodePath(target) + (query.size > 0 ? `?${query}` : '');
  return new HttpError(method === 'GET' || method === 'HEAD' ? 302 : 307, 'Moved', undefined, { location });
}

/** Finds the item that an address names, and the endpoint that the rest of it names. */
export function createRouter(site: Site): Router {
  const table = new Map<string, Endpoint[]>();
  for (const endpoint of site.features.flatMap(({ endpoints = [] }) => endpoints)) {
    const key = `${endpoint.method} ${endpoint.name}`;
    table.set(key, [...(table.get(key) ?? []), endpoint]);
  }
  return (method, address, user) => {
    const { item, rest } = nearestItem(site.db, address.segments);
    const [name = '', ...segments] = rest;
    const candidates = table.get(`${method} ${name}`) ?? (method === 'HEAD' ? table.get(`GET ${name}`) : []);
    const here = candidates?.filter((candidate) => existsOn(candidate, item)) ?? [];
    const endpoint = here.find(({ when }) => when?.(address.query)) ?? here.find(({ when }) => !when);
    if (!endpoint) throw missing({ site, db: site.db, user }, method, address);
    return { endpoint, item, segments };
  };
}
