import './editing.css';
import { CircleAlert, Languages } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import type { Content } from '../../api/types';
import { useBodyClass } from '../../rendering/render-context';
import { BlockEditor } from '../../editor/BlockEditor';
import { useUndoKeys } from '../../editor/store/hooks';

import { useTranslate } from '../../i18n/translate';
import { PageTitle } from '../../site/PageTitle';
import { useAppSelector } from '../../store/hooks';
import { selectUser } from '../../store/resources/session';
import { AriaLocale } from '../../ui/kit/AriaLocale';
import { IconToggle } from '../../ui/kit/IconButton';
import { Banner } from './Banner';
import { createDraftKeeper } from './draft-keeper';
import { DraftNotice } from './DraftNotice';
import { EditTools } from './EditTools';
import { ItemFields } from './ItemFields';
import type { FormSetup } from './load-form';
import { LockNotice } from './LockNotice';
import { ConflictDialog } from './merge/ConflictDialog';
import type { Choices, Conflict } from './merge/merge';
import { PlateNotice } from './PlateNotice';
import { PagePreview } from './preview/PagePreview';
import { SaveButtons } from './SaveButtons';
import type { EditSession } from './session';
import { StickyTop } from './StickyTop';
import { useQuestion } from './use-question';
import type { Refusal } from './use-save';
import { useEditSession } from './use-session';

type BodyProps = Omit<Refusal, 'message'> & { session: EditSession };

function PlainBody({ session, errors }: BodyProps): ReactNode {
  useUndoKeys(session.store);
  return (
    <div className="editing-plain">
      <div className="kit-card">
        <ItemFields session={session} errors={errors} layout="tabs" />
      </div>
    </div>
  );
}

function BlocksBody({ session, errors, blockError }: BodyProps): ReactNode {
  const { store, path, type, mode } = session;
  const settings = <ItemFields session={session} errors={errors} layout="sections" />;
  return (
    <BlockEditor
      store={store}
      pathname={path}
      contentType={type}
      isNew={mode !== 'edit'}
      settings={settings}
      errors={errors}
      blockError={blockError}
    />
  );
}

/** The screen on which an item is added, edited or translated. Typing does not render it again. */
export function EditForm({ setup, item }: { setup: FormSetup; item: Content }): ReactNode {
  const t = useTranslate();
  const session = useEditSession(setup, item);
  const user = useAppSelector((state) => selectUser(state)?.sub ?? '');
  // The user is read once, since a draft must still be written after the session has expired.
  const [drafts] = useState(() => createDraftKeeper(session, user));
  const [{ errors, blockError, message }, setRefusal] = useState<Refusal>({});
  const [conflicts, settle] = useQuestion<Conflict[], Choices | null>();
  const [showsOriginal, showOriginal] = useState(true);
  useBodyClass('editing-screen');

  const { mode, schema, type, lock, context, hasBlocks } = session;
  const title = {
    edit: t({ id: 'Edit {title}' }, { title: item.title || item.id || '' }),
    add: t({ id: 'Add {title}' }, { title: schema.title ?? type }),
    'create-translation': t({ id: 'Translate {title}' }, { title: item.title }),
  }[mode];
  const isTranslation = mode === 'create-translation';
  const Body = hasBlocks ? BlocksBody : PlainBody;
  const body = useMemo(
    () => <Body session={session} errors={errors} blockError={blockError} />,
    [Body, session, errors, blockError],
  );

  return (
    <AriaLocale>
      <div className="editing">
        <PageTitle title={title} />
        <StickyTop>
          <div className="editing-bar">
            <h1>{title}</h1>
            <div className="editing-tools">
              <EditTools session={session} />
              {isTranslation && (
                <IconToggle
                  icon={Languages}
                  label={t({ id: 'Original' })}
                  isSelected={showsOriginal}
                  onChange={showOriginal}
                />
              )}
            </div>
            <SaveButtons session={session} drafts={drafts} settle={settle} onRefusal={setRefusal} />
          </div>
          {lock && <LockNotice lock={lock} />}
          {mode === 'edit' && <PlateNotice item={item} />}
          <DraftNotice session={session} drafts={drafts} settle={settle} />
          {message && (
            <Banner tone="error" icon={CircleAlert}>
              {message}
            </Banner>
          )}
        </StickyTop>
        <div className="editing-columns">
          {isTranslation && showsOriginal && (
            <div className="editing-original">
              <PagePreview item={context} title={t({ id: 'Original' })} />
            </div>
          )}
          <div>{body}</div>
        </div>
        {conflicts && (
          <ConflictDialog session={session} conflicts={conflicts.subject} onAnswer={conflicts.answer} />
        )}
      </div>
    </AriaLocale>
  );
}
