import './files.css';
import { File as FileIcon, Trash2, Upload } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useIntl } from 'react-intl';
import type { ImageField } from '../../api/types';
import { toHref } from '../../api/urls';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { buttonClass } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { controlProps, FieldWrapper } from '../FieldWrapper';
import { encodeFile, type EncodedFile, fileProblem, formatSize, MAX_FILE_SIZE } from '../files';
import type { CoreWidgetProps } from '../types';
import { holdSaving } from '../unfinished';
import { useFileDrop } from '../use-file-drop';
import { withoutLocation } from '../without-location';

/** A file that the backend has, or one that was just chosen. */
export type FileValue = Partial<ImageField & EncodedFile>;

function previewOf({ data, download, scales, 'content-type': type }: FileValue): string | undefined {
  if (!type?.startsWith('image/')) return undefined;
  const stored = scales?.preview?.download ?? download;
  return data ? `data:${type};base64,${data}` : stored && toHref(stored);
}

export function FileWidget(
  props: CoreWidgetProps<FileValue> & { accept?: string; size?: number },
): ReactNode {
  const { id, value, onChange, isDisabled, factory, accept, size: limit = MAX_FILE_SIZE } = props;
  const t = useTranslate();
  const intl = useIntl();
  const [problem, setProblem] = useState<string | null>(null);
  const imagesOnly = factory === 'Image';

  function take(file: File | undefined): void {
    if (!file) return;
    const refusal = fileProblem(file, imagesOnly, t, Math.min(limit, MAX_FILE_SIZE));
    setProblem(refusal);
    if (refusal) return;
    const read = withoutLocation(file)
      .then(encodeFile)
      .then((encoded) => onChange(id, encoded));
    read.catch((error: unknown) => setProblem(explainError(error, t)));
    holdSaving(read.then(() => true));
  }

  const drop = useFileDrop(isDisabled ? undefined : take);
  const field = { ...props, error: problem ? [problem] : props.error };
  const preview = value && previewOf(value);
  const size = value?.size ?? (value?.data?.length ?? 0) * 0.75;
  return (
    <FieldWrapper {...field}>
      <div className="form-file" {...drop}>
        {preview ? <img src={preview} alt="" /> : value ? <FileIcon aria-hidden /> : <Upload aria-hidden />}
        <span className="form-file-name">
          {value ? value.filename : <span className="kit-muted">{t({ id: 'Drop a file here' })}</span>}
          {size > 0 && <small>{formatSize(size, intl)}</small>}
        </span>
        <span
          className={buttonClass({ size: 'small', className: 'form-file-button' })}
          data-disabled={isDisabled || undefined}
        >
          <span aria-hidden>{value ? t({ id: 'Replace' }) : t({ id: 'Choose a file' })}</span>
          <input
            {...controlProps(field)}
            type="file"
            accept={accept ?? (imagesOnly ? 'image/*' : undefined)}
            disabled={isDisabled}
            onChange={({ target }) => {
              take(target.files?.[0]);
              // Otherwise choosing the same file again would be no change.
              target.value = '';
            }}
          />
        </span>
        {value && !isDisabled && (
          <IconButton
            size="small"
            icon={Trash2}
            label={t({ id: 'Remove {title}' }, { title: value.filename ?? '' })}
            onPress={() => onChange(id, null)}
          />
        )}
      </div>
    </FieldWrapper>
  );
}
