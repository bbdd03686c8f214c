import type { Json } from '../types';
import { badRequest } from './errors';

export function isRecord(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Looks up a name that came from outside, where `constructor` must find nothing. */
export function own<Value>(table: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function isAbsent(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

/** A whole number of zero or more, given as a number or as text. */
export function readInteger(value: unknown, name: string, fallback: number): number {
  if (isAbsent(value)) return fallback;
  if (typeof value === 'object' || !/^\d{1,15}$/.test(String(value))) {
    throw badRequest(`Invalid ${name}: expected a whole number of 0 or more.`);
  }
  return Number(value);
}

export function readFlag(value: unknown, fallback = false): boolean {
  if (value === undefined || value === null) return fallback;
  return typeof value === 'object' || !/^(false|0|no|off)$/i.test(String(value));
}

export function readText(value: unknown, name: string, fallback?: string): string {
  // libsql reads text only up to a NUL.
  if (textOrNone(value).includes('\0')) throw badRequest(`Property '${name}' cannot hold a NUL character`);
  if (typeof value === 'string' && value !== '') return value;
  if (!isAbsent(value)) throw badRequest(`Property '${name}' must be text`);
  if (fallback === undefined) throw badRequest(`Property '${name}' is required`);
  return fallback;
}

/** One value or a list of them, as a list of texts. */
export function readList(value: unknown, name: string): string[] {
  if (isAbsent(value)) return [];
  return (Array.isArray(value) ? (value as unknown[]) : [value]).map((entry) => {
    if (typeof entry === 'object') throw badRequest(`Invalid ${name}: expected text or a list of texts.`);
    return String(entry);
  });
}

/** Every value of a parameter, given as `name=…` or as Zope's `name:list=…`. */
export function queryValues(query: URLSearchParams, name: string): string[] {
  return [...query.getAll(name), ...query.getAll(`${name}:list`)];
}

/** A choice is given as its token, or as the whole term. */
export function tokenOf(value: unknown): unknown {
  return isRecord(value) ? value.token : value;
}

/** Text as it is, and any other value as none. `String()` would throw on JSON with a key `toString`. */
export function textOrNone(value: unknown): string {
  return typeof value === 'string' ? value : '';
}
