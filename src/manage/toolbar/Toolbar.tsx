import type { ReactNode } from 'react';
import { useAppLocation } from '../../router/navigation-context';
import { useAppSelector } from '../../store/hooks';
import { selectUser } from '../../store/resources/session';
import { canAdd, canEdit } from '../gate/rights';
import { SessionKeeper } from '../session/SessionKeeper';
import { Bar } from './Bar';

const FORM_PATH = /\/(edit|add|create-translation)\/?$/;

export default function Toolbar(): ReactNode {
  const { pathname } = useAppLocation();
  const name = useAppSelector((state) => {
    const user = selectUser(state);
    return user && (user.fullname || user.sub);
  });
  // Forms have a bar of their own. Where one is refused, this one stays, with its way to log out.
  const onForm = useAppSelector((state) => {
    const form = FORM_PATH.exec(pathname)?.[1];
    return !!form && !!state.content.data && (form === 'add' ? canAdd : canEdit)(state);
  });
  return (
    <>
      <SessionKeeper onForm={onForm} />
      {name && !onForm && <Bar userName={name} />}
    </>
  );
}
