import { Search } from 'lucide-react';

export { SearchEdit as edit } from './Edit';
export const icon = Search;
export { IndexWidget } from './EditIndexWidget';
