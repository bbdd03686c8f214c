import { editingPart } from '../content/define-block';
import type { Config } from '../registry/config';

/** The build runs this for every site that has an add-on or a config of its own, whoever they were written for. */
export function hostEditSides(config: Config): Config {
  const load = () => import(/* webpackChunkName: "block-editing" */ './editing/EditSide');
  config.registerComponent({ name: 'EditSide', component: editingPart(load, 'EditSide') });
  return config;
}
