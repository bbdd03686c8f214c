import { CodeXml } from 'lucide-react';

export { HtmlEdit as edit } from './Edit';
export const icon = CodeXml;
