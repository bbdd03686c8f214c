import type { ReactNode } from 'react';
import { reportError } from '../../registry/report-error';

function show(tone: 'success' | 'error' | 'info') {
  return (content: ReactNode): void => {
    import('../../ui/kit/toast').then(({ toast }) => toast[tone](content), reportError);
  };
}

export const toast = Object.assign(show('info'), {
  success: show('success'),
  info: show('info'),
  error: show('error'),
  warn: show('error'),
  warning: show('error'),
});
