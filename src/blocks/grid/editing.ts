import { Columns3 } from 'lucide-react';

export { GridEdit as edit } from './Edit';
export const icon = Columns3;
