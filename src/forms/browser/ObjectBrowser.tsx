import './browser.css';
import { type ReactNode, useRef, useState } from 'react';
import type { Summary } from '../../api/types';
import { getParentUrl, unescaped } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Dialog } from '../../ui/kit/Dialog';
import { ProgressBar, Spinner } from '../../ui/kit/Progress';
import { SearchField } from '../../ui/kit/SearchField';
import { useUploadFolder } from '../files';
import { UploadButton } from '../UploadButton';
import { useFileDrop } from '../use-file-drop';
import { useUpload } from '../use-upload';
import { BrowserItem } from './BrowserItem';
import { type BrowseOptions, isSelectable, typesOf } from './options';
import { Trail } from './Trail';
import { useListing } from './use-listing';

interface ObjectBrowserProps {
  options: BrowseOptions;
  onAnswer(items: Summary[] | null): void;
}

/** The dialog in which items of the site are found, uploaded and picked. */
export function ObjectBrowser({ options, onAnswer }: ObjectBrowserProps): ReactNode {
  const { mode, maximum = Infinity } = options;
  const t = useTranslate();
  const list = useRef<HTMLDivElement>(null);
  const here = useUploadFolder();
  const [folder, setFolder] = useState(options.initialPath || here);
  const [text, setText] = useState('');
  const [picked, setPicked] = useState<Summary[]>([]);
  const [uploaded, setUploaded] = useState<Summary[]>([]);
  const types = typesOf(options);
  const listing = useListing(folder, text.trim(), types);
  const imagesOnly = types.length > 0 && !types.includes('File');
  const canUpload = !options.onlyFolderishSelectable && (!imagesOnly || types.includes('Image'));
  const upload = useUpload(folder, imagesOnly);

  const isPicked = (item: Summary): boolean => picked.some((other) => other['@id'] === item['@id']);

  function pick(item: Summary): void {
    if (mode !== 'multiple') return onAnswer([item]);
    setPicked((before) => {
      const others = before.filter((other) => other['@id'] !== item['@id']);
      return others.length < before.length || others.length >= maximum ? others : [...others, item];
    });
  }

  function open(path: string): void {
    setFolder(path);
    setText('');
    // The button that was pressed is about to go.
    list.current?.focus();
  }

  async function onFile(file: File): Promise<void> {
    const item = await upload.start(file);
    if (!item) return;
    setUploaded((before) => [item, ...before]);
    if (isSelectable(item, options)) pick(item);
  }

  const drop = useFileDrop(canUpload ? onFile : undefined);
  const fresh = uploaded.filter((item) => !text && getParentUrl(item['@id']) === folder);
  const items = [...new Map([...fresh, ...listing.items].map((item) => [item['@id'], item])).values()];
  const error = upload.error ?? listing.error;
  const actions = (
    <>
      <span className="kit-muted browser-count" role="status">
        {!listing.loading &&
          t({ id: '{count, plural, one {# item} other {# items}}' }, { count: listing.total })}
      </span>
      <Button onPress={() => onAnswer(null)}>{t({ id: 'Cancel' })}</Button>
      {mode === 'multiple' && (
        <Button variant="primary" isDisabled={picked.length === 0} onPress={() => onAnswer(picked)}>
          {t({ id: 'Choose ({count})' }, { count: picked.length })}
        </Button>
      )}
    </>
  );

  return (
    <Dialog
      title={
        options.title ||
        (mode === 'image' ? t({ id: 'Choose an image' }) : t({ id: 'Choose from this site' }))
      }
      className="browser"
      size="large"
      actions={actions}
      isDismissable={picked.length === 0}
      onClose={() => onAnswer(null)}
    >
      <div className="browser-tools">
        <SearchField
          label={t({ id: 'Search the site' })}
          value={text}
          onChange={setText}
          delay={250}
          autoFocus
        />
        {canUpload && (
          <UploadButton imagesOnly={imagesOnly} isPending={upload.progress !== undefined} onFile={onFile} />
        )}
      </div>
      {upload.progress !== undefined && (
        <ProgressBar label={t({ id: 'Upload' })} hideLabel value={upload.progress} />
      )}
      {error && (
        <p className="kit-error" role="alert">
          {error}
        </p>
      )}
      {!text && <Trail folder={folder} onOpen={open} />}
      <div
        ref={list}
        className="browser-list"
        data-mode={mode}
        role="group"
        aria-label={t({ id: 'Items' })}
        tabIndex={-1}
        {...drop}
      >
        <ul>
          {items.map((item) => (
            <BrowserItem
              key={item['@id']}
              item={item}
              detail={text ? unescaped(item['@id']) : (item.type_title ?? item['@type'])}
              isPicked={mode === 'multiple' ? isPicked(item) : undefined}
              onPick={isSelectable(item, options) ? () => pick(item) : undefined}
              onOpen={item.is_folderish ? () => open(item['@id']) : undefined}
            />
          ))}
        </ul>
        <div className="browser-end">
          {listing.loadMore ? (
            <Button isPending={listing.loading} onPress={listing.loadMore}>
              {t({ id: 'Show more' })}
            </Button>
          ) : listing.loading ? (
            <Spinner />
          ) : (
            items.length === 0 && (text ? t({ id: 'No results' }) : t({ id: 'Nothing here yet.' }))
          )}
        </div>
      </div>
    </Dialog>
  );
}
