import './uploads.css';
import { RotateCw, X } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { isHeic } from '../../forms/files';
import { explainError } from '../../i18n/errors/explain';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { IconButton } from '../../ui/kit/IconButton';
import { ProgressBar } from '../../ui/kit/Progress';
import { isUnfinished, type Upload } from './queue';
import { uploads } from './use-uploads';

const NONE: Upload[] = [];
/** Of thousands of waiting files, only the next few are worth a row. */
const WAITING_SHOWN = 3;

function UploadRow({ upload: { id, file, status, progress, error } }: { upload: Upload }): ReactNode {
  const t = useTranslate();
  const { name } = file;
  return (
    <li>
      {status === 'failed' ? (
        <div role="alert">
          {name}
          <small>{explainError(error, t)}</small>
        </div>
      ) : (
        <ProgressBar label={name} value={progress * 100} />
      )}
      {status === 'failed' && (
        <IconButton
          size="small"
          icon={RotateCw}
          label={t({ id: 'Try {name} again' }, { name })}
          onPress={() => uploads.retry(id)}
        />
      )}
      <IconButton
        size="small"
        icon={X}
        label={t({ id: 'Cancel {name}' }, { name })}
        onPress={() => uploads.remove(id)}
      />
    </li>
  );
}

export function UploadList(): ReactNode {
  const t = useTranslate();
  const all = useSyncExternalStore(uploads.subscribe, uploads.get, () => NONE);
  if (all.length === 0) return null;
  const having = (wanted: Upload['status']): Upload[] => all.filter(({ status }) => status === wanted);
  const shown = [...having('failed'), ...having('sending'), ...having('waiting').slice(0, WAITING_SHOWN)];
  const unfinished = all.filter(isUnfinished);

  return (
    <section className="kit-card upload-list" aria-label={t({ id: 'Uploads' })}>
      <div className="kit-row manage-spread">
        <b role="status">
          {t(
            { id: '{done, number} of {total, number} uploaded' },
            { done: having('done').length, total: all.length },
          )}
        </b>
        {unfinished.length > 0 ? (
          <Button
            size="small"
            onPress={() => unfinished.toReversed().forEach(({ id }) => uploads.remove(id))}
          >
            {t({ id: 'Cancel all' })}
          </Button>
        ) : (
          <Button size="small" onPress={uploads.clearFinished}>
            {t({ id: 'Close' })}
          </Button>
        )}
      </div>
      {all.some(({ file }) => isHeic(file)) && (
        <p role="status">
          {t({ id: 'HEIC pictures are added as files, because most browsers cannot show them.' })}
        </p>
      )}
      {shown.length > 0 && (
        <ul className="manage-list">
          {shown.map((upload) => (
            <UploadRow key={upload.id} upload={upload} />
          ))}
        </ul>
      )}
    </section>
  );
}
