import './contents.css';
import { Eye, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components/FileTrigger';
import { joinPath } from '../../api/urls';
import { useTranslate } from '../../i18n/translate';
import type { State } from '../../registry/types';
import { useAppSelector } from '../../store/hooks';
import { useResource } from '../../store/use-resource';
import { Button, LinkButton } from '../../ui/kit/Button';
import { Screen } from '../../ui/kit/Screen';
import { addableTypes, hasAction } from '../gate/rights';
import { useItem } from '../parts/ItemScreen';
import { RecycleBinButton } from '../recycle-bin/RecycleBinButton';
import { DropOverlay } from '../uploads/DropOverlay';
import { UploadList } from '../uploads/UploadList';
import { useUploads } from '../uploads/use-uploads';
import { Listing } from './Listing';
import { listFolder, useListingView } from './folder-query';
import { PasteBanner } from './PasteBanner';
import { ReservedIds } from './ReservedIds';

const canUpload = (state: State): boolean =>
  addableTypes(state).some(({ id }) => id === 'File' || id === 'Image');

function Folder(): ReactNode {
  const t = useTranslate();
  const { '@id': folder, title, parent } = useItem();
  const mayUpload = useAppSelector(canUpload);
  const mayReorder = useAppSelector(hasAction('edit'));
  const [view, changeView] = useListingView();
  const listing = useResource(listFolder(folder, view));
  const upload = useUploads(folder, listing.reload);
  const count = listing.data?.items_total;

  const actions = (
    <>
      <RecycleBinButton />
      <LinkButton href={folder} icon={Eye}>
        {t({ id: 'View' })}
      </LinkButton>
      {mayUpload && (
        <FileTrigger allowsMultiple onSelect={(files) => upload([...(files ?? [])])}>
          <Button variant="primary" icon={Upload}>
            {t({ id: 'Upload' })}
          </Button>
        </FileTrigger>
      )}
    </>
  );
  return (
    <Screen
      title={title}
      description={
        count === undefined
          ? t({ id: 'Contents' })
          : t({ id: '{count, plural, one {# item} other {# items}}' }, { count })
      }
      back={
        parent?.['@id'] && folder !== '/'
          ? { href: joinPath(parent['@id'], 'contents'), label: parent.title ?? '' }
          : undefined
      }
      actions={actions}
    >
      <PasteBanner folder={folder} onPasted={listing.reload} />
      <ReservedIds folder={folder} items={listing.data?.items ?? []} onChanged={listing.reload} />
      <UploadList />
      <Listing
        folder={folder}
        listing={listing}
        view={view}
        mayReorder={mayReorder}
        onChange={changeView}
        empty={
          mayUpload
            ? t({ id: 'Nothing here yet. Drop files to upload them.' })
            : t({ id: 'Nothing here yet.' })
        }
      />
      {mayUpload && (
        <DropOverlay label={t({ id: 'Drop to upload into “{name}”' }, { name: title })} onDrop={upload} />
      )}
    </Screen>
  );
}

export default function Contents(): ReactNode {
  return <Folder key={useItem()['@id']} />;
}
