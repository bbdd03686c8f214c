import { useCallback, useState } from 'react';

export interface OpenQuestion<Subject, Answer> {
  subject: Subject;
  answer(value: Answer): void;
}

/** Lets a handler wait for a dialog that must render inside the app: `ask` resolves when it has answered. */
export function useQuestion<Subject, Answer>(): [
  open: OpenQuestion<Subject, Answer> | undefined,
  ask: (subject: Subject) => Promise<Answer>,
] {
  const [open, setOpen] = useState<OpenQuestion<Subject, Answer>>();
  const ask = useCallback(
    (subject: Subject) =>
      new Promise<Answer>((answer) => setOpen({ subject, answer })).finally(() => setOpen(undefined)),
    [],
  );
  return [open, ask];
}
