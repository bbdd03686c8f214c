import {
  Calendar,
  File,
  FileText,
  Folder,
  Image,
  Link,
  ListFilter,
  type LucideIcon,
  Newspaper,
} from 'lucide-react';

const ICONS: Record<string, LucideIcon> = {
  Collection: ListFilter,
  Event: Calendar,
  File,
  Folder,
  Image,
  Link,
  LRF: Folder,
  'News Item': Newspaper,
};

export function typeIcon(type: string): LucideIcon {
  return ICONS[type] ?? FileText;
}
