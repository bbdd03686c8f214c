import { scopeSheet } from './semantic';

export default function semanticSheetLoader(css: string): string {
  return scopeSheet(css);
}
