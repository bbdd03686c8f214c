import { Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { useTranslate } from '../i18n/translate';
import { Button } from '../ui/kit/Button';

interface UploadButtonProps {
  imagesOnly: boolean;
  isPending: boolean;
  onFile(file: File): void;
}

export function UploadButton({ imagesOnly, isPending, onFile }: UploadButtonProps): ReactNode {
  const t = useTranslate();
  return (
    <FileTrigger
      acceptedFileTypes={imagesOnly ? ['image/*'] : undefined}
      onSelect={(files) => files?.[0] && onFile(files[0])}
    >
      <Button icon={Upload} isPending={isPending}>
        {t({ id: 'Upload' })}
      </Button>
    </FileTrigger>
  );
}
