import { ImageUp } from 'lucide-react';

export { LeadImageEdit as edit } from './Edit';
export const icon = ImageUp;
