export const STATUS_ID = 'block-editor-status';

/** Tells screen readers what a command did. */
export function announce(text: string): void {
  // A new node is read out even if its text is the same as the last.
  document.getElementById(STATUS_ID)?.replaceChildren(document.createTextNode(text));
}
