import { Download, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { fileProblem } from '../../../forms/files';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch } from '../../../store/hooks';
import { Button } from '../../../ui/kit/Button';
import { toast } from '../../../ui/kit/toast';
import { useWrite } from '../../parts/use-write';
import { CsvError } from './csv';
import { explainCsvError, explainFault } from './explain';
import { MAX_FILE_BYTES, MAX_REDIRECTS, readRedirects, writeRedirects } from './redirects-file';
import { allRedirects, importRedirects } from './transfer';

export interface CsvButtonsProps {
  /** Called after each upload with what was wrong with the file, if anything. */
  onUploaded(problems: string[]): void;
}

export function CsvButtons({ onUploaded }: CsvButtonsProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const uploading = useWrite();
  const downloading = useWrite();

  async function upload(file: File): Promise<string[]> {
    const unfit = fileProblem(file, false, t, MAX_FILE_BYTES);
    if (unfit) return [unfit];
    try {
      const read = readRedirects(new Uint8Array(await file.arrayBuffer()));
      if (read.redirects.length > MAX_REDIRECTS)
        return [t({ id: 'A file can hold at most {count, number} redirects.' }, { count: MAX_REDIRECTS })];
      const { added, faults } =
        read.faults.length > 0 ? { added: 0, ...read } : await importRedirects(read.redirects, dispatch);
      if (faults.length === 0)
        toast.success(
          t({ id: '{count, plural, one {# redirect} other {# redirects}} added' }, { count: added }),
        );
      return faults.map((fault) => explainFault(fault, t));
    } catch (error) {
      if (error instanceof CsvError) return [explainCsvError(error, t)];
      throw error;
    }
  }

  async function download(): Promise<void> {
    const file = new Blob([writeRedirects(await allRedirects(dispatch))], { type: 'text/csv;charset=utf-8' });
    const link = Object.assign(document.createElement('a'), {
      href: URL.createObjectURL(file),
      download: 'redirects.csv',
    });
    link.click();
    URL.revokeObjectURL(link.href);
  }

  function onSelect(files: FileList | null): void {
    const file = files?.[0];
    if (file) void uploading.write(() => upload(file).then(onUploaded));
  }

  return (
    <>
      <Button
        icon={Download}
        isPending={downloading.pending}
        onPress={() => void downloading.write(download)}
      >
        {t({ id: 'Download CSV' })}
      </Button>
      <FileTrigger acceptedFileTypes={['.csv', '.tsv', '.txt']} onSelect={onSelect}>
        <Button icon={Upload} isPending={uploading.pending}>
          {t({ id: 'Upload CSV' })}
        </Button>
      </FileTrigger>
    </>
  );
}
