import './uploads.css';
import { Upload } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { useTranslate } from '../../i18n/translate';
import { toast } from '../../ui/kit/toast';

const carriesFiles = (event: DragEvent): boolean => !!event.dataTransfer?.types.includes('Files');

/** Takes files that are dropped anywhere in the window. A near miss would otherwise open the file in the tab. */
export function DropOverlay({ label, onDrop }: { label: string; onDrop(files: File[]): void }): ReactNode {
  const t = useTranslate();
  const [over, setOver] = useState(false);

  const take = useEffectEvent((transfer: DataTransfer) => {
    const items = [...transfer.items].filter(({ kind }) => kind === 'file');
    const files = items.filter((item) => !item.webkitGetAsEntry()?.isDirectory);
    if (files.length < items.length)
      toast.error(t({ id: 'Folders cannot be uploaded. Drop the files that are in them.' }));
    onDrop(files.flatMap((item) => item.getAsFile() ?? []));
  });

  useEffect(() => {
    const listening = new AbortController();
    function on(type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void): void {
      const listener = (event: DragEvent): void => {
        if (!carriesFiles(event)) return;
        event.preventDefault();
        // The table would refuse what is not one of its rows.
        event.stopPropagation();
        handle(event);
      };
      window.addEventListener(type, listener, { capture: true, signal: listening.signal });
    }
    on('dragover', () => setOver(true));
    on('dragleave', (event) => event.relatedTarget || setOver(false));
    on('drop', (event) => {
      setOver(false);
      take(event.dataTransfer as DataTransfer);
    });
    return () => listening.abort();
  }, []);

  return (
    over && (
      <div className="upload-drop">
        <Upload aria-hidden size={40} />
        {label}
      </div>
    )
  );
}
