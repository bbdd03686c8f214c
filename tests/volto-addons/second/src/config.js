import { Helmet } from '@plone/volto/helpers';
import { SubsiteLoader } from 'volto-subsites';

const Counter = () => (
  <Helmet>
    <script>{'window.counted = (window.counted ?? 0) + 1;'}</script>
  </Helmet>
);

export default function applyConfig(config) {
  config.settings.appExtras.push({ match: '', component: Counter });
  // What the add-on's README asks of a site.
  config.settings.appExtras.push({ match: '', component: SubsiteLoader });
  // The footer's widget is for a control panel of its Python half. Here a block's field has the same name.
  config.blocks.blocksConfig.footerColumns = {
    id: 'footerColumns',
    title: 'Footer columns',
    blockSchema: {
      fieldsets: [{ id: 'default', title: 'Default', fields: ['footer_columns'] }],
      properties: { footer_columns: { title: 'Columns' } },
      required: [],
    },
    view: () => null,
  };
  return config;
}
