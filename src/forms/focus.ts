const CONTROL =
  ':is(input, select, textarea, button, [contenteditable="true"], [tabindex="0"]):not(:disabled, [hidden])';
const MAX_FRAMES = 60;

/**
 * Focuses a field's control, or the form's own message where there is no such field. It keeps trying for a
 * moment, since the panel that holds the field may only just be opening. Returns a function that stops it.
 */
export function focusField(form: HTMLElement, name: string): () => void {
  let frame = 0;
  function attempt(tries: number): void {
    const field = [...form.querySelectorAll<HTMLElement>('[data-field]')].find(
      ({ dataset }) => dataset.field === name,
    );
    const control =
      field?.querySelector<HTMLElement>('[aria-invalid="true"]') ??
      field?.querySelector<HTMLElement>(CONTROL) ??
      field;
    control?.focus({ preventScroll: true });
    if (control && document.activeElement === control) control.scrollIntoView?.({ block: 'center' });
    else if (tries < MAX_FRAMES) frame = requestAnimationFrame(() => attempt(tries + 1));
  }
  attempt(0);
  return () => cancelAnimationFrame(frame);
}
