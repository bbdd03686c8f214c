import { LayoutList } from 'lucide-react';

export { ListingEdit as edit } from './Edit';
export const icon = LayoutList;
