import { isCmsUi } from '../api/urls';
import { nodesIn, plainText } from '../content/rich-text/nodes';
import type { Config } from '../registry/config';
import { PortalTargets } from './components/chrome';
import { FormStateBridge } from './components/editor-parts';
import { getWidgetView } from './components/field-views';
import { Image, PreviewImage } from './components/Image';
import { ImageSizeWidget } from './components/widgets';
import { ToolbarPlugs } from './pluggables/ToolbarPlugs';
import { keepRequest } from './request.server';
import { voltoSettings, voltoSlateSettings } from './settings';
import { withTextBlockKeys, withTextKeys } from './slate/keys';
import { editingSlices } from './store/editing-slices';
import { slices } from './store/slices';
import { BlockAlignmentWidget, BlockWidthWidget, namedStyles } from './style-fields';
import { publicVariables } from './variables.server';

function fillIn(target: object, defaults: object): void {
  Object.assign(target, { ...defaults, ...target });
}

/** Adds to Portico's defaults what Volto's add-ons count on finding in the registry. */
export function applyVoltoDefaults(config: Config): void {
  const { settings, blocks, widgets } = config;
  fillIn(settings, voltoSettings());
  fillIn(settings.slate, voltoSlateSettings());
  fillIn(config.experimental, { addBlockButton: { enabled: true } });
  fillIn(config.addonReducers, { ...slices, ...editingSlices });
  fillIn(widgets.widget, { blockWidth: BlockWidthWidget, blockAlignment: BlockAlignmentWidget });
  widgets.widget.image_size = ImageSizeWidget;
  fillIn(widgets.views, { getWidget: getWidgetView, default: getWidgetView({}), vocabulary: {} });
  settings.slate.extensions?.push(withTextKeys);
  settings.slate.textblockExtensions?.push(withTextBlockKeys);
  if (blocks.blocksConfig.slate) {
    blocks.blocksConfig.slate.blockHasValue ??= ({ value }) => plainText(nodesIn(value)).trim() !== '';
  }
  settings.apiExpanders.push({ match: '', GET_CONTENT: ['navroot'] });
  settings.appExtras.push({ match: '', component: PortalTargets });
  if (__SERVER__) {
    settings.expressMiddleware.push(keepRequest);
    settings.publicVariables = publicVariables(process.env);
  }
  config.registerComponent({ name: 'Image', component: Image });
  config.registerComponent({ name: 'PreviewImage', component: PreviewImage });
  config.registerUtility({
    type: 'styleWrapperStyleObjectEnhancer',
    name: 'namedStyles',
    method: namedStyles,
  });
  config.registerSlotComponent({ slot: 'toolbarActions', name: 'voltoPlugs', component: ToolbarPlugs });
  config.registerSlotComponent({
    slot: 'blockEditor',
    name: 'voltoFormState',
    component: FormStateBridge,
    predicates: [({ location }) => isCmsUi(location.pathname)],
  });
}
