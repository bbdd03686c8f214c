import './files.css';
import { FolderOpen, ImageIcon } from 'lucide-react';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { ProgressBar } from '../../ui/kit/Progress';
import { useObjectBrowser } from '../browser/use-object-browser';
import { useUploadFolder } from '../files';
import { holdSaving } from '../unfinished';
import { UploadButton } from '../UploadButton';
import { useFileDrop } from '../use-file-drop';
import { useUpload } from '../use-upload';
import { AddressInput } from './AddressInput';

export interface ImageInputProps {
  /** `item` is the image's summary, unless the address is another site's. */
  onChange(address: string, item?: Summary): void;
}

/** The ways to get an image: browse the site, upload or drop a file, or give an address. */
export function ImageInput({ onChange }: ImageInputProps): ReactNode {
  const t = useTranslate();
  const browse = useObjectBrowser();
  const upload = useUpload(useUploadFolder(), true);
  // An upload takes a while, and an older `onChange` would write back older data.
  const latest = useRef(onChange);
  useLayoutEffect(() => {
    latest.current = onChange;
  });
  function take(item?: Summary): boolean {
    if (item) latest.current(item['@id'], item);
    return !!item;
  }
  const onFile = (file: File): void => holdSaving(upload.start(file).then(take));

  return (
    <div className="form-image-input" {...useFileDrop(onFile)}>
      <ImageIcon aria-hidden />
      <span className="kit-muted">{t({ id: 'Drop an image here' })}</span>
      <div className="kit-row">
        <Button icon={FolderOpen} onPress={async () => take((await browse({ mode: 'image' }))?.[0])}>
          {t({ id: 'Browse' })}
        </Button>
        <UploadButton imagesOnly isPending={upload.progress !== undefined} onFile={onFile} />
      </div>
      <AddressInput onEnter={(address, item) => latest.current(address, item)} />
      {upload.progress !== undefined && (
        <ProgressBar label={t({ id: 'Upload' })} hideLabel value={upload.progress} />
      )}
      {upload.error && (
        <p className="kit-error" role="alert">
          {upload.error}
        </p>
      )}
    </div>
  );
}
