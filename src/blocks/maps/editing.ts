import { MapPin } from 'lucide-react';

export { MapsEdit as edit } from './Edit';
export const icon = MapPin;
