// The build puts this module before those of the add-ons, in a site that counts on the parts of Volto's search block.
import { config } from '../../registry/config';
import { installVoltoSearch } from './install';

installVoltoSearch(config);
