import type { IncomingMessage } from 'node:http';
import type { Logger } from 'pino';
import type { SiteActions, Term } from '../api/types';
import type { Fields, Item } from './content/items';
import type { ContentType } from './schema/field';
import type { Permission } from './security/permissions';
import type { Database } from './store/database';

export type Json = Record<string, unknown>;

/** An open data folder. */
export interface Site {
  db: Database;
  dataDir: string;
  logger?: Logger;
  features: Feature[];
  types: Map<string, ContentType>;
}

export interface User {
  /** Null for a visitor. */
  id: string | null;
  /** Site-wide roles, those of the user's groups included. */
  roles: string[];
  /** The ids to which local roles may be granted: the user's own and those of their groups. */
  principals: string[];
  /** The id of the session, if the request came with a token. */
  session?: string;
}

/** Someone who does something on a site. */
export interface Actor {
  site: Site;
  db: Database;
  user: User;
  importing?: boolean;
}

/** One request to an endpoint. */
export interface Call extends Actor {
  /** The item that the address names. */
  item: Item;
  /** The decoded path after the endpoint's name. */
  segments: string[];
  query: URLSearchParams;
  body: Json;
  request: IncomingMessage;
  /** The site's public address, with no slash at the end. */
  base: string;
  /** The request's public address, without its query. */
  url: string;
  ip: string;
}

export type Method = 'GET' | 'HEAD' | 'OPTIONS' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

export interface Endpoint<Prepared = unknown> {
  method: Method;
  /** Such as `@search`. Empty for the item itself. */
  name: string;
  /** What the user needs on the addressed item. */
  permission: Permission | 'Public';
  /** Where it exists: on the root, on any item but the root, or on what has children. Default: everywhere. */
  on?: 'site' | 'item' | 'folder';
  /** Takes the requests with such a query away from another endpoint of the same name. */
  when?(query: URLSearchParams): boolean;
  /** Leaves the request's body unread. */
  rawBody?: boolean;
  /** Takes no write lock, whatever the method. */
  readOnly?: boolean;
  /** Slow work, done before the transaction opens. */
  prepare?(call: Call): Promise<Prepared>;
  /** Gives JSON, a `Reply`, or nothing for 204. In a write it is one transaction, so it cannot be async. */
  handle(call: Call, prepared: Prepared): unknown;
}

/** These run inside the write's transaction. One that throws undoes the write. */
export interface Hooks {
  /** Before a request changes, moves or deletes an item. */
  beforeChange?(call: Call, item: Item): void;
  created?(actor: Actor, item: Item, json?: Json): void;
  updated?(actor: Actor, item: Item, change: { before: Fields; note: string }): void;
  transitioned?(actor: Actor, item: Item): void;
  /** For the moved item alone, not for those inside it. */
  moved?(actor: Actor, item: Item, oldPath: string): void;
  /** For the deleted item alone, while it and those inside it are still there. */
  removing?(actor: Actor, item: Item): void;
  /** For the item alone that is back from the recycle bin, where it was or elsewhere. */
  restored?(actor: Actor, item: Item, oldPath: string): void;
}

/** What joins two items, by their ids, or one item to something that does not name it by id. */
export interface Tie {
  first: number;
  second: number;
  data?: Json;
}

/**
 * How the recycle bin keeps what it cannot put back as it was, because the other side may have changed.
 * Rows that simply belong to an item need nothing but `REFERENCES items ON DELETE CASCADE`.
 */
export interface Ties {
  /** The ties of an item that is about to be deleted, and of all inside it. */
  within(db: Database, top: Item): Tie[];
  /** Called once both items are on the site again. It leaves out what no longer fits. */
  restore(db: Database, first: Item, second: Item, data: Json): void;
}

export interface Vocabulary {
  permission: Permission;
  terms(call: Call): Term[];
}

/** One file beside `content/` in an export. */
export interface Transfer {
  file: string;
  read(actor: Actor, json: unknown): void;
  write(actor: Actor): unknown;
}

/**
 * One change to what is stored: an SQL script, or a function for what SQL cannot do. Functions run after the
 * scripts of all features, so they meet today's tables. One that several features name runs once.
 */
export type Migration = string | ((site: Site) => void);

/** One part of the backend, with all that it adds. */
export interface Feature {
  name: string;
  /** Each runs once, in order. Once released, one never changes: add another. */
  migrations?: Migration[];
  endpoints?: Endpoint[];
  expanders?: Record<string, (call: Call, item: Item) => unknown>;
  /** More keys for an item's JSON. */
  describe?(call: Call, item: Item): Json;
  actions?(call: Call, item: Item): Partial<SiteActions>;
  vocabularies?: Record<string, Vocabulary>;
  /** Registry records with their defaults. */
  settings?: Json;
  hooks?: Hooks;
  ties?: Ties;
  transfer?: Transfer;
  /** Removes what has outlived its time. It runs a minute after the start, and then every six hours. */
  tidy?(site: Site, now: number): Promise<void>;
}
