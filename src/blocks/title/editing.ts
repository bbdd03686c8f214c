import { Heading1 } from 'lucide-react';

export { TitleEdit as edit } from './Edit';
export const icon = Heading1;
