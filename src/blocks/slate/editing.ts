import { Type } from 'lucide-react';

export { SlateEdit as edit } from './Edit';
export const icon = Type;
