import { Table } from 'lucide-react';

export { TableEdit as edit } from './Edit';
export const icon = Table;
