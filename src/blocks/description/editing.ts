import { AlignLeft } from 'lucide-react';

export { DescriptionEdit as edit } from './Edit';
export const icon = AlignLeft;
