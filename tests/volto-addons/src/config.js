import codeSVG from '@plone/volto/icons/code.svg';
import Edit from './facts/Edit';
import View from './facts/View';
import Plugs from './Plugs';

export const MOTTO = 'Moved from Volto';

export default function applyConfig(config) {
  config.blocks.blocksConfig.facts = {
    id: 'facts',
    title: 'Facts',
    icon: codeSVG,
    group: 'common',
    view: View,
    edit: Edit,
  };
  config.settings.appExtras.push({ match: '', component: Plugs });
  // The banner embeds videos with the page's own scheme, which under test is http.
  config.settings.contentSecurityPolicy['frame-src'] = ['http://www.youtube.com'];
  return config;
}
