// The build puts this module before those of the add-ons.
import { config } from '../registry/config';
import './compat.css';
import './volto-classes.css';
import { applyVoltoDefaults } from './defaults';
import { acceptOlderPaths } from './older-paths.server';

if (__SERVER__) acceptOlderPaths();
applyVoltoDefaults(config);
