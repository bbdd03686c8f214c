import type { ApiFailure } from '../../api/types';
import { safeReturnPath, withQuery } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import { explainError } from '../../i18n/errors/explain';
import { getIntl } from '../../i18n/intl';
import { loadLocale } from '../../i18n/load-locale';
import { type Translate, translator } from '../../i18n/translate';
import type { AppLocation, Dispatch, LoaderContext, State } from '../../registry/types';
import { clearKey, loadSuccess, selectAsync } from '../../store/resources/async-data';

export type Fields = Record<string, string | undefined>;

/** A form that a browser posted to the page's own address. The server hands it to the page's loaders. */
export interface PostedForm {
  fields: Fields;
  /** Set by the loader that the form belongs to, so that it is sent once. */
  taken: boolean;
}

declare module '../../registry/types/routes' {
  interface LoaderHelpers {
    postedForm?: PostedForm;
  }
}

export interface SendContext {
  dispatch: Dispatch;
  getState(): State;
  location: AppLocation;
  t: Translate;
}

/** A form that works with and without JavaScript: `send` runs in the browser or on the server. */
export interface PlainForm {
  /** Tells it from the other forms of its page. */
  name: string;
  /** The id of the element that shows the outcome, where that is not at the top of the page. */
  anchor?: string;
  /** Sends the fields, or throws. It may resolve with a word for the outcome, which becomes part of an address. */
  send(fields: Fields, context: SendContext): Promise<string | void>;
}

/** What the page that answers a refused post needs to show the form again. */
export interface Refused {
  reason: string;
  status: number;
  fields: Fields;
}

/** The hidden field that holds the form's name. */
export const NAME_FIELD = '_form';
/** A field that people do not see, and that programs which fill in every field give themselves away by. */
export const TRAP_FIELD = '_leave_empty';

export const sentParam = ({ name }: PlainForm): string => `${name}_sent`;
export const refusalKey = ({ name }: PlainForm): string => `form ${name}`;

export async function sendForm(form: PlainForm, all: Fields, context: SendContext): Promise<string> {
  const { [NAME_FIELD]: _name, [TRAP_FIELD]: trap, ...fields } = all;
  const { t } = context;
  if (trap) throw new Error(t({ id: 'The site did not accept this. Check what you entered.' }));
  return (await form.send(fields, context)) || 'done';
}

/**
 * Call it in the loader of the component that shows the form. If the request is a post of this form, it is sent.
 * Success redirects, so that a reload repeats nothing. A failure shows the form again, with all but passwords kept.
 */
export async function receiveForm(form: PlainForm, context: LoaderContext): Promise<void> {
  const { dispatch, getState, location, helpers } = context;
  const posted = helpers.postedForm;
  if (selectAsync(getState(), refusalKey(form))?.data) dispatch(clearKey(refusalKey(form)));
  if (!posted || posted.taken || posted.fields[NAME_FIELD] !== form.name) return;
  posted.taken = true;
  await loadLocale(context);
  const t = translator(getIntl(getState().intl.locale));
  let outcome: string;
  try {
    outcome = await sendForm(form, posted.fields, { dispatch, getState, location, t });
  } catch (error) {
    const { status = 400 } = error as Partial<ApiFailure>;
    const kept = Object.entries(posted.fields).filter(([name]) => !name.includes('password'));
    const refused: Refused = {
      reason: explainError(error, t),
      // A proxy may put a page of its own in place of a 5xx, and what was typed would be lost.
      status: status === 429 ? status : 422,
      fields: Object.fromEntries(kept),
    };
    return void dispatch(loadSuccess(refusalKey(form), refused));
  }
  const address = withQuery(safeReturnPath(location.pathname) ?? '/', {
    ...Object.fromEntries(new URLSearchParams(location.search)),
    [sentParam(form)]: outcome,
  });
  throw new Redirect(form.anchor ? `${address}#${form.anchor}` : address, 303);
}
