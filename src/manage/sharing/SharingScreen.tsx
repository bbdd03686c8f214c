import './sharing.css';
import { UserRound, UserRoundX, UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { Button } from '../../ui/kit/Button';
import { Checkbox } from '../../ui/kit/Checkbox';
import { IconButton } from '../../ui/kit/IconButton';
import { Banner } from '../parts/Banner';
import { ItemScreen, useItem } from '../parts/ItemScreen';
import { ListView, useListState } from '../parts/ListView';
import { Named } from '../parts/Named';
import { actionsColumn } from '../parts/RowMenu';
import type { Holder } from './load-sharing';
import { Reasons } from './Reasons';
import { RoleCell } from './RoleCell';
import { keyOf, useSharing } from './use-sharing';

function Sharing(): ReactNode {
  const t = useTranslate();
  const { '@id': path, review_state: state, creators } = useItem();
  const list = useListState();
  const form = useSharing(path, list.text.trim());
  const { data } = form.sharing;
  const [creator] = (creators as string[] | undefined) ?? [];

  function nameCell(holder: Holder): ReactNode {
    const { id, title, type, login } = holder;
    const picture = type === 'group' ? <UsersRound aria-hidden /> : <UserRound aria-hidden />;
    return (
      <>
        <Named name={title} detail={title !== (login ?? id) && (login ?? id)} picture={picture} />
        {data && <Reasons holder={holder} sharing={data} />}
      </>
    );
  }

  const removeCell = (holder: Holder): ReactNode =>
    holder.access.removable && (
      <IconButton
        size="small"
        icon={UserRoundX}
        label={t({ id: 'Remove {name}' }, { name: holder.title })}
        onPress={() => void form.remove(holder)}
      />
    );

  return (
    <ItemScreen
      title={t({ id: 'Sharing' })}
      description={t({
        id: 'Who may see and change this item and what it holds. Search to add a user or a group.',
      })}
      actions={
        <Button
          variant="primary"
          isDisabled={!form.isDirty}
          isPending={form.pending}
          onPress={() => void form.save()}
        >
          {t({ id: 'Save' })}
        </Button>
      }
    >
      {state === 'published' && (
        <Banner>{t({ id: 'This item is published, so viewing it takes no right.' })}</Banner>
      )}
      <ListView
        label={t({ id: 'Sharing' })}
        resource={form.sharing}
        state={list}
        searchLabel={t({ id: 'Search users and groups' })}
        rows={form.rows}
        rowKey={keyOf}
        rowText={({ title }) => title}
        columns={[
          { id: 'name', title: t({ id: 'Name' }), cell: nameCell },
          ...(data?.available_roles ?? []).map((role) => ({
            ...role,
            isLabelled: true,
            cell: (holder: Holder) => (
              <RoleCell
                holder={holder}
                role={role}
                ticked={form.tickOf(holder, role.id)}
                onChange={(ticked) => form.tick(holder, role.id, ticked)}
              />
            ),
          })),
          actionsColumn(t({ id: 'Actions' }), removeCell),
        ]}
      />
      {!!data?.unlisted && (
        <p className="kit-muted">
          {t({ id: 'Another {count, number} have access. Search to find them.' }, { count: data.unlisted })}
        </p>
      )}
      {data && path !== '/' && (
        <Checkbox isSelected={form.inherit} onChange={form.setInherit}>
          {t({ id: 'Inherit permissions from the folders above' })}
        </Checkbox>
      )}
      {data?.isInferred && (
        <Banner tone="warning">
          <p>
            {t({
              id: 'This backend does not list owners or people with a site-wide role, and cannot remove them here. Whoever added this item or a folder above it usually owns it, and keeps full access.',
            })}
          </p>
          {creator && <p>{t({ id: 'This item was added by {name}.' }, { name: creator })}</p>}
        </Banner>
      )}
    </ItemScreen>
  );
}

export default function SharingScreen(): ReactNode {
  return <Sharing key={useItem()['@id']} />;
}
