/** What Plone's catalog holds for an item with no publishing date, and with no expiration date. */
export const NO_EFFECTIVE = Date.UTC(1969, 11, 31);
export const NO_EXPIRY = Date.UTC(2499, 11, 31);

export { DAY, startOfDay } from '../../calendar/zone';
