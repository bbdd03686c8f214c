import { ListTree } from 'lucide-react';

export { TocEdit as edit } from './Edit';
export const icon = ListTree;
