import { PanelTop } from 'lucide-react';

export { TeaserEdit as edit } from './Edit';
export const icon = PanelTop;
