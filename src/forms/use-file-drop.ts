import { type DragEvent, type HTMLAttributes, useState } from 'react';

/** Props that make an element take a dropped file, and mark it `data-dropping` while one is over it. */
export function useFileDrop(onFile: ((file: File) => void) | undefined): HTMLAttributes<HTMLElement> {
  const [isOver, setOver] = useState(false);
  if (!onFile) return {};

  function claim(event: DragEvent): boolean {
    if (!event.dataTransfer.types.includes('Files')) return false;
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  return {
    ...(isOver && { 'data-dropping': '' }),
    onDragOver: (event) => setOver(claim(event)),
    onDragLeave: () => setOver(false),
    onDrop(event) {
      setOver(false);
      const [file] = claim(event) ? event.dataTransfer.files : [];
      if (file) onFile(file);
    },
  };
}
