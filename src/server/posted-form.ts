import express, { type RequestHandler } from 'express';
import { NAME_FIELD, type PostedForm } from '../site/plain-forms/plain-form';

/** Room for the longest message that a backend takes, in a script whose characters take nine bytes when escaped. */
const LIMITS = { limit: '128kb', parameterLimit: 100 };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- the way that Express's types are extended
  namespace Express {
    interface Locals {
      /** The form that this request posts to a page. */
      postedForm?: PostedForm;
    }
  }
}

const keepFields: RequestHandler = (request, response, next) => {
  const entries = Object.entries((request.body ?? {}) as Record<string, string | string[]>);
  // Browsers post line breaks as CRLF, where a script that reads the field gets LF.
  const fields = Object.fromEntries(
    entries.map(([name, value]) => [name, String(value).replaceAll('\r\n', '\n')]),
  );
  if (!fields[NAME_FIELD]) return next('route');
  response.locals.postedForm = { fields, taken: false };
  next();
};

/** Reads a form that a browser without JavaScript posts to a page. Any other post is left to later routes. */
export const readPostedForm: RequestHandler[] = [express.urlencoded(LIMITS), keepFields];
