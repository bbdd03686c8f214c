import { type ReactNode, useState } from 'react';
import { FormDialog } from '../../forms/FormDialog';
import { useTranslate } from '../../i18n/translate';
import { useAppDispatch } from '../../store/hooks';
import { login } from '../../store/resources/session';
import { Button } from '../../ui/kit/Button';
import { Banner } from '../parts/Banner';
import { schemaOf } from '../parts/schema-of';

export default function LoginAgain(): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const [open, setOpen] = useState(true);
  const schema = schemaOf({
    login: { title: t({ id: 'User name' }), required: true, autoComplete: 'username' },
    password: {
      title: t({ id: 'Password' }),
      required: true,
      widget: 'password',
      autoComplete: 'current-password',
    },
  });
  return (
    <>
      <Banner
        tone="warning"
        action={
          <Button size="small" onPress={() => setOpen(true)}>
            {t({ id: 'Log in' })}
          </Button>
        }
      >
        {t({ id: 'Your changes are still here. Log in again to save them.' })}
      </Banner>
      {open && (
        <FormDialog
          title={t({ id: 'Your session has ended' })}
          description={t({ id: 'Your changes are still here. Log in again to save them.' })}
          schema={schema}
          submitLabel={t({ id: 'Log in' })}
          onSubmit={(value) => dispatch(login(String(value.login), String(value.password)))}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
