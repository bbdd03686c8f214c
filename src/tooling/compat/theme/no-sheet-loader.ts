/** Empties a style sheet. */
export default function noSheetLoader(): string {
  return '';
}
