export interface User {
  '@id': string;
  id: string;
  username: string;
  fullname?: string | null;
  email?: string | null;
  portrait?: string | null;
  roles: string[];
  groups?: { items: Array<{ id: string; title: string }>; items_total: number };
  [property: string]: unknown;
}

export interface Group {
  '@id': string;
  id: string;
  groupname: string;
  title?: string | null;
  description?: string | null;
  email?: string | null;
  roles: string[];
  /** The ids of users and groups. */
  members?: { items: string[]; items_total: number };
}

export interface Role {
  id: string;
  title: string;
}

/** plone.restapi 9 answers with a list, and 10 with an object around it. */
export type UserList = User[] | { items: User[] };
