import { Video } from 'lucide-react';

export { VideoEdit as edit } from './Edit';
export const icon = Video;
