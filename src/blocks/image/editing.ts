import { Image } from 'lucide-react';

export { ImageEdit as edit } from './Edit';
export const icon = Image;
