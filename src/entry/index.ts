// `portico-cms`: the public API that is light enough for visitors. A site downloads only what it imports.

export { applyConfig, type ConfigLoader, type NamedLoader } from '../registry/apply-config';
export { type Config, config } from '../registry/config';
export { reportError } from '../registry/report-error';
export type { SlotArgs, SlotPredicate } from '../registry/slots';
export type * from '../registry/types';

export { ApiError, messageOf } from '../api/errors';
export type * from '../api/types';
export {
  flattenToAppURL,
  getBaseUrl,
  getParentUrl,
  isInternalURL,
  joinPath,
  toHref,
  toPublicURL,
  withQuery,
} from '../api/urls';

export * from './actions';
export { useAppDispatch, useAppSelector, useAppStore } from '../store/hooks';
export { requestReducer, type RequestState, withSubrequests } from '../store/request-state';
export {
  BEGIN_GLOBAL_LOAD,
  CLEAR,
  clearKey,
  END_GLOBAL_LOAD,
  LOAD,
  LOAD_FAIL,
  LOAD_SUCCESS,
  loadSuccess,
  reduxAsyncConnect,
} from '../store/resources/async-data';
export { selectUser } from '../store/resources/session';
export { type Resource, useResource } from '../store/use-resource';

export { explainError } from '../i18n/errors/explain';
export { type Message, msg, type Translate, translator, useTranslate } from '../i18n/translate';

export { asyncConnect } from '../async-connect/async-connect';
export { defer, getDeferredData, getPrefetchedData, prefetch } from '../async-connect/hooks';
export { lazyComponent } from '../code-splitting/lazy';
export { loadOnServer } from '../router/load-routes';
export { useAppLocation, useHistory, useIsNavigating, useReload } from '../router/navigation-context';
export { Redirect } from '../async-connect/redirect';
export { ReduxAsyncConnect } from '../router/ReduxAsyncConnect';
export { useBodyClass, useStatus } from '../rendering/render-context';

export { cx } from '../ui/cx';
export { FormattedDate } from '../ui/FormattedDate';
export { Icon } from '../ui/Icon';
export { Image } from '../ui/Image';
export { Link } from '../ui/Link';
export { Notice } from '../ui/Notice';
export { Pagination } from '../ui/Pagination';
export { safeUrl } from '../ui/safe-url';

export { type BlockDefinition, type BlockEditing, defineBlock } from '../content/define-block';
export { preload, type Preloaded, type Read, usePreloaded } from '../content/preloaded';
export { BlockSequence, RenderBlocks, type RenderBlocksProps } from '../content/RenderBlocks';
export { plainText } from '../content/rich-text/nodes';
export { RichText } from '../content/rich-text/RichText';
export { SlotRenderer } from '../content/Slot';
export { getBlocks, hasBlocksData, walkBlocks } from '../content/tree';

export { addStyling } from '../editor/schema/styling';

export type { FrameProps } from '../site/frame/Frame';
export { PageTitle } from '../site/PageTitle';
export { canEdit, canManageSite, hasAction, isMember } from '../manage/gate/rights';
export type {
  ControlPanelDefinition,
  ControlPanels,
  MenuEntry,
  Right,
  ScreenDefinition,
} from '../registry/screens';
export { screen, siteScreen } from '../config/screen';
