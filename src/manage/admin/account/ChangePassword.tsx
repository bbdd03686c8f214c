import { type ReactNode, useState } from 'react';
import { Form } from '../../../forms/Form';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useSessionsNotice } from '../../../site/account/use-sessions-notice';
import { useAppDispatch, useAppSelector } from '../../../store/hooks';
import { login, selectUser } from '../../../store/resources/session';
import { getUser, updatePassword } from '../../../store/resources/users';
import { Screen } from '../../../ui/kit/Screen';
import { toast } from '../../../ui/kit/toast';
import { schemaOf } from '../../parts/schema-of';

export default function ChangePassword(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const id = useAppSelector((state) => selectUser(state)?.sub ?? '');
  const [round, setRound] = useState(0);
  const notice = useSessionsNotice();
  const secret = { widget: 'password', required: true };
  const schema = schemaOf({
    current: { ...secret, title: t({ id: 'Current password' }), autoComplete: 'current-password' },
    password: { ...secret, title: t({ id: 'New password' }) },
    repeated: { ...secret, title: t({ id: 'Repeat the password' }) },
  });

  async function save({ current, password }: FormValues): Promise<void> {
    const { username } = await dispatch(getUser(id));
    await dispatch(updatePassword(id, String(current), String(password)));
    // A backend may end all sessions when a password changes. This one carries on with a new token.
    await dispatch(login(username, String(password))).catch(() => {});
    toast.success(t({ id: 'Your password has been changed.' }));
    setRound(round + 1);
  }

  return (
    <Screen
      title={t({ id: 'Change password' })}
      back={{ href: '/personal-information', label: t({ id: 'Personal information' }) }}
      description={notice}
      width="text"
    >
      <div className="kit-card">
        <Form
          key={round}
          schema={schema}
          submitLabel={t({ id: 'Change password' })}
          check={({ password, repeated }) =>
            password === repeated ? undefined : { repeated: [t({ id: 'The two passwords differ.' })] }
          }
          onSubmit={save}
        />
      </div>
    </Screen>
  );
}
