import { ApiError, noAnswer } from '../../api/errors';
import type { Content } from '../../api/types';
import { getParentUrl } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import type { LoaderContext } from '../../registry/types';
import { GET_CONTENT, getFrame } from '../../store/resources/content';
import { screenSuccessor, viewSuccessor } from './classic';

/** Sends the visitor on, if the address is one that Plone's classic interface or Volto answered. */
function leaveClassicAddress({ location }: LoaderContext, answer: unknown): void {
  // Plone refuses its classic forms to visitors. Any other refusal may be a private item's, which needs a login.
  const isRefused = answer instanceof ApiError && answer.status !== 404;
  const successor = screenSuccessor(location) ?? (!isRefused && viewSuccessor(location));
  if (successor) throw new Redirect(successor + location.hash, 301);
}

/**
 * The failure to show where the backend sent something other than an item. Plone does so at the address of any classic
 * view, even in its API. If there is an item above the address, the backend is sound: a page leads to that item, and
 * anything else, such as a feed, is not found.
 */
async function explainOtherAnswer(
  { location: { pathname, search }, helpers }: LoaderContext,
  answer: unknown,
): Promise<ApiError> {
  if (pathname === '/') return noAnswer('malformed');
  const params = { include_items: false };
  const above = await helpers.api.get<Content>(getParentUrl(pathname), { params }).catch(() => undefined);
  if (!above?.['@id']) return noAnswer('malformed');
  if (/^\s*<(!doctype )?html/i.test(String(answer))) throw new Redirect(above['@id'] + search);
  return new ApiError({ status: 404, code: 'http', message: 'There is no item at this address.' });
}

/** Redirects, or prepares the error page. `answer` is the backend's refusal, or what it sent in place of an item. */
export async function settleWithoutItem(context: LoaderContext, answer: unknown): Promise<void> {
  const { dispatch } = context;
  leaveClassicAddress(context, answer);
  const error = answer instanceof ApiError ? answer : await explainOtherAnswer(context, answer);
  if (error !== answer) dispatch({ type: `${GET_CONTENT}_FAIL`, error });
  // An error page still has the site's navigation, unless the backend itself is the trouble.
  if (error.status < 500) await dispatch(getFrame('/')).catch(() => {});
}
