import { type ReactNode, useState } from 'react';
import { useIntl } from 'react-intl';
import type { Content, Summary } from '../../api/types';
import { useTranslate } from '../../i18n/translate';
import type { Dispatch } from '../../registry/types';
import { useHistory } from '../../router/navigation-context';
import { isBlankPage, LANGUAGE_FOLDER_TYPES } from '../../site/language-move';
import { selectLanguages } from '../../site/languages';
import { useAppDispatch, useAppSelector } from '../../store/hooks';
import { moveContent } from '../../store/resources/clipboard';
import { updateContent } from '../../store/resources/content';
import { searchContent } from '../../store/resources/search';
import { useResource } from '../../store/use-resource';
import { Button } from '../../ui/kit/Button';
import { Select } from '../../ui/kit/Select';
import { Banner } from '../parts/Banner';
import { BatchDialog, type BatchProps } from '../parts/BatchDialog';
import { useDialog } from '../parts/use-dialog';

/** A root with more items than this is moved in several rounds. */
const MAX_ITEMS = 1000;

const FRONT_PAGE = '/';

/** Gives a language's folder the root's page, unless it has one of its own. The root keeps its copy. */
async function copyFrontPage(dispatch: Dispatch, folder: string): Promise<void> {
  const read = (path: string): Promise<Content> =>
    dispatch<Content>({ type: 'READ', request: { op: 'get', path } });
  const root = await read(FRONT_PAGE);
  if (isBlankPage(root) || !isBlankPage(await read(folder))) return;
  const { title, description, blocks, blocks_layout } = root;
  await dispatch(updateContent(folder, { title, description, blocks, blocks_layout }));
}

function MoveDialog({ items, onChanged, onClose }: BatchProps): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const dispatch = useAppDispatch();
  const history = useHistory();
  const languages = useAppSelector(selectLanguages);
  const [language, setLanguage] = useState(
    useAppSelector((state) => state.site.data['plone.default_language']),
  );
  const folder = `/${language}`;
  // It comes last, when its links already lead to the new addresses.
  const frontPage = { '@id': FRONT_PAGE, title: t({ id: 'Home' }) } as Summary;

  return (
    <BatchDialog
      title={t({ id: 'Move the site into a language' })}
      submitLabel={t({ id: 'Move' })}
      items={[...items, frontPage]}
      apply={({ '@id': path }) =>
        path === FRONT_PAGE ? copyFrontPage(dispatch, folder) : dispatch(moveContent([path], folder))
      }
      onClose={onClose}
      onChanged={(moved) => {
        onChanged(moved);
        if (moved.length > items.length) history.push(folder);
      }}
    >
      <Select
        label={t({ id: 'Language' })}
        options={languages.map((code) => ({
          value: code,
          label: intl.formatDisplayName(code, { type: 'language' }) ?? code,
        }))}
        value={language ?? null}
        onChange={setLanguage}
      />
      <p>
        {t({
          id: 'These items move with all that is inside them, and their old addresses keep working. The front page is copied, unless the language has one already.',
        })}
      </p>
      <p className="kit-muted">{intl.formatList(items.map(({ title }) => title))}</p>
    </BatchDialog>
  );
}

/** On a multilingual site, offers to move what is outside the folders of its languages into one of them. */
export default function MoveIntoLanguage(): ReactNode {
  const t = useTranslate();
  const multilingual = useAppSelector(selectLanguages).length > 0;
  const [dialog, open] = useDialog();
  const query = { 'path.depth': 1, sort_on: 'getObjPositionInParent', show_inactive: 1, b_size: MAX_ITEMS };
  const root = useResource(multilingual ? { ...searchContent('/', query), type: 'READ' } : null);
  const all = root.data?.items ?? [];
  const outside = all.filter((item) => !LANGUAGE_FOLDER_TYPES.includes(item['@type']));
  const ask = (): void =>
    open((close) => <MoveDialog items={outside} onChanged={root.reload} onClose={close} />);
  // Plone makes the folders only once there are two languages.
  const offered = outside.length > 0 && outside.length < all.length;
  return (
    <>
      {offered && (
        <Banner
          tone="warning"
          action={
            <Button size="small" onPress={ask}>
              {t({ id: 'Move the site into a language' })}
            </Button>
          }
        >
          {t({ id: 'Some pages are outside the folders of the languages, where they cannot be translated.' })}
        </Banner>
      )}
      {dialog}
    </>
  );
}
