import { ListChecks } from 'lucide-react';

export { DefaultEdit as edit } from '../../../editor/canvas/DefaultEdit';
export const icon = ListChecks;
