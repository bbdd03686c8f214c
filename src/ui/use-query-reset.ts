import { type RefObject, useEffect, useRef } from 'react';

/**
 * For a form whose fields take their defaults from the address. When that changes, by Back or a link, they
 * follow it without being mounted again, which would drop the focus.
 */
export function useQueryReset(search: string): RefObject<HTMLFormElement | null> {
  const form = useRef<HTMLFormElement>(null);
  const shown = useRef(search);
  useEffect(() => {
    if (shown.current === search) return;
    shown.current = search;
    const params = new URLSearchParams(search);
    for (const field of form.current?.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
      'input, select',
    ) ?? []) {
      const values = params.getAll(field.name);
      if (field instanceof HTMLSelectElement) {
        field.selectedIndex = Math.max(
          0,
          [...field.options].findIndex(({ value }) => values.includes(value)),
        );
      } else if (field.type === 'checkbox' || field.type === 'radio') {
        field.checked = field.value ? values.includes(field.value) : values.length === 0;
      } else if (field.type !== 'hidden' && field.value !== (values[0] ?? '')) {
        field.value = values[0] ?? '';
      }
    }
  }, [search]);
  return form;
}
