import { KeyRound } from 'lucide-react';
import type { ReactNode } from 'react';
import type { JsonSchema } from '../../../api/types';
import type { User } from '../../../api/types/people';
import { Form } from '../../../forms/Form';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../../store/hooks';
import { loginRenew, selectUser } from '../../../store/resources/session';
import { getUser, getUserSchema, updateUser } from '../../../store/resources/users';
import { useResource } from '../../../store/use-resource';
import { LinkButton } from '../../../ui/kit/Button';
import { Screen } from '../../../ui/kit/Screen';
import { toast } from '../../../ui/kit/toast';
import { Loaded } from '../../parts/Loaded';
import { withoutFields } from '../../parts/schema-of';

function ProfileForm({ user, schema }: { user: User; schema: JsonSchema }): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const shown = withoutFields(schema, ['pdelete']);
  // Plone's own description is about the buttons of its own form.
  if (shown.properties.portrait)
    shown.properties.portrait = {
      title: t({ id: 'Portrait' }),
      type: 'object',
      factory: 'Image',
      size: 10_000_000,
    };
  const portrait = user.portrait && {
    download: user.portrait,
    filename: t({ id: 'Portrait' }),
    'content-type': 'image/*',
  };

  async function save(_value: FormValues, changed: FormValues): Promise<void> {
    // A user's properties cannot hold null.
    const changes = Object.entries(changed).map(([id, value]) =>
      id === 'portrait'
        ? [id, value && { ...value, scale: true }]
        : [id, value ?? (schema.properties[id]?.type === 'string' ? '' : null)],
    );
    await dispatch(updateUser(user.id, Object.fromEntries(changes)));
    // The toolbar takes the name from the token.
    if ('fullname' in changed) dispatch(loginRenew()).catch(() => {});
    if (changed.portrait === null && (await dispatch(getUser(user.id))).portrait)
      throw new Error(
        t({ id: 'The backend can replace a portrait, but not remove it. Everything else was saved.' }),
      );
    toast.success(t({ id: 'Saved' }));
  }
  return <Form schema={shown} initial={{ ...user, portrait }} onSubmit={save} warnOnLeave />;
}

export default function PersonalInformation(): ReactNode {
  const t = useTranslate();
  const id = useAppSelector((state) => selectUser(state)?.sub);
  const user = useResource(id ? getUser(id) : null);
  const schema = useResource(getUserSchema());
  return (
    <Screen
      title={t({ id: 'Personal information' })}
      description={user.data?.username}
      width="text"
      actions={
        <LinkButton href="/change-password" icon={KeyRound}>
          {t({ id: 'Change password' })}
        </LinkButton>
      }
    >
      <div className="kit-card">
        <Loaded resource={schema}>
          {(fields) => (
            <Loaded resource={user}>
              {(data) => <ProfileForm key={data.id} user={data} schema={fields} />}
            </Loaded>
          )}
        </Loaded>
      </div>
    </Screen>
  );
}
