import { Link2, Plus, Unlink } from 'lucide-react';
import type { ReactNode } from 'react';
import { useIntl } from 'react-intl';
import { joinPath, toHref, withQuery } from '../../api/urls';
import { useReload } from '../../router/navigation-context';
import { useObjectBrowser } from '../../forms/browser/use-object-browser';
import { tokenOf } from '../../forms/widgets/terms';
import { useTranslate } from '../../i18n/translate';
import { useAppSelector } from '../../store/hooks';
import {
  deleteLinkTranslation,
  linkTranslation,
  listTranslations,
} from '../../store/resources/translation-links';
import { useResource } from '../../store/use-resource';
import { Button, LinkButton } from '../../ui/kit/Button';
import { toast } from '../../ui/kit/toast';
import { storedPath } from '../aliases/stored-path';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { ListView } from '../parts/ListView';
import { Named } from '../parts/Named';
import { actionsColumn } from '../parts/RowMenu';
import { useWrite } from '../parts/use-write';

export default function Translations(): ReactNode {
  const t = useTranslate();
  const intl = useIntl();
  const browse = useObjectBrowser();
  const reload = useReload();
  const item = useItem();
  const path = item['@id'];
  const own = tokenOf(item.language);
  const languages = useAppSelector((state) => state.site.data['plone.available_languages']);
  const translations = useResource(listTranslations(path));
  // The page's language switcher lists the translations too.
  const { write } = useWrite(() => reload().then(translations.reload));
  const pathIn = (language: string): string | undefined =>
    language === own ? path : translations.data?.items?.find((entry) => entry.language === language)?.['@id'];
  const nameOf = (language: string): string =>
    intl.formatDisplayName(language, { type: 'language' }) ?? language;

  async function link(language: string): Promise<void> {
    const [target] =
      (await browse({ mode: 'link', title: nameOf(language), initialPath: `/${language}` })) ?? [];
    if (target && target['@id'].split('/')[1] !== language)
      toast.error(t({ id: 'Only items in the folder of a language can have translations.' }));
    else if (target)
      await write(linkTranslation(path, target.UID ?? target['@id']), { done: t({ id: 'Saved' }) });
  }

  function actions(language: string): ReactNode {
    // Language folders are linked for good, and an item without a language belongs to all.
    if (language === own || !own || item['@type'] === 'LRF') return null;
    if (pathIn(language)) {
      return (
        <Button
          size="small"
          icon={Unlink}
          onPress={() => void write(deleteLinkTranslation(path, language), { done: t({ id: 'Saved' }) })}
        >
          {t({ id: 'Unlink' })}
        </Button>
      );
    }
    return (
      <>
        <Button size="small" icon={Link2} onPress={() => void link(language)}>
          {t({ id: 'Link to an item' })}
        </Button>{' '}
        <LinkButton
          size="small"
          variant="primary"
          icon={Plus}
          href={withQuery(joinPath(path, 'create-translation'), { language })}
        >
          {t({ id: 'Translate' })}
        </LinkButton>
      </>
    );
  }

  function address(language: string): ReactNode {
    const found = pathIn(language);
    return found ? (
      <a href={toHref(found)}>{storedPath(found)}</a>
    ) : (
      <span className="kit-muted">{t({ id: 'Not translated' })}</span>
    );
  }

  return (
    <ItemScreen title={t({ id: 'Translations' })}>
      <ListView
        label={t({ id: 'Translations' })}
        resource={translations}
        rows={translations.data && languages}
        rowKey={(language) => language}
        columns={[
          {
            id: 'language',
            title: t({ id: 'Language' }),
            cell: (language) => (
              <Named name={nameOf(language)} detail={language === own && t({ id: 'This item' })} />
            ),
          },
          { id: 'address', title: t({ id: 'Address' }), cell: address },
          actionsColumn(t({ id: 'Actions' }), actions),
        ]}
      />
    </ItemScreen>
  );
}
