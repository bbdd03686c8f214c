// A file of its own, so that a site can shadow this block's edit side alone.
export { DefaultEdit as ListingEdit } from '../../editor/canvas/DefaultEdit';
