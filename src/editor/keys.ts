type Key = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The Latin letter that a key stands for in shortcuts. Greek or Cyrillic layouts go by the key's position. */
export function shortcutLetter({ key = '', code }: Key): string {
  return /^[^\p{ASCII}]$/u.test(key) && code.startsWith('Key')
    ? code.slice(3).toLowerCase()
    : key.toLowerCase();
}

/** A key press by name, such as `mod+shift+arrowup`, where `mod` is Control or Command. */
export function keyName(event: Key): string {
  const held = [(event.ctrlKey || event.metaKey) && 'mod', event.altKey && 'alt', event.shiftKey && 'shift'];
  return [...held.filter(Boolean), shortcutLetter(event)].join('+');
}

/** Whether a key belongs to an input method. Safari reports the Enter that ends a composition only by its code. */
export function isComposing(event: Pick<KeyboardEvent, 'isComposing' | 'keyCode'>): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** A shortcut such as `Mod+D` as this platform writes it. */
export function shortcutLabel(shortcut: string): string {
  const apple = typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.userAgent);
  return apple
    ? shortcut.replace('Mod+', '⌘').replace('Alt+', '⌥').replace('Shift+', '⇧')
    : shortcut.replace('Mod', 'Ctrl');
}
