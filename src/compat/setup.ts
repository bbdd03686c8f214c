// The build puts this module before the first line of every Volto add-on.
import { config } from '../registry/config';
import './compat.css';
import './volto-classes.css';
import { applyVoltoDefaults } from './defaults';

applyVoltoDefaults(config);
