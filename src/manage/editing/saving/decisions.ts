import type { Summary } from '../../../api/types';
import type { Translate } from '../../../i18n/translate';
import { confirm } from '../../../ui/kit/confirm';
import { confirmTakeOver } from '../LockNotice';
import { statusOf } from './requests';
import { type Decisions, SaveError } from './types';

/** Milliseconds before each new look at whether a save arrived. */
const PAUSES = [500, 2000, 5000];

function confirmAddingTo(folder: Summary, t: Translate): Promise<boolean> {
  return confirm({
    title: t({ id: 'This item or its folder has been deleted' }),
    message: t(
      {
        id: 'You can save your work as a new item in “{name}”. Files that were deleted with it are not included.',
      },
      { name: folder.title },
    ),
    confirmLabel: t({ id: 'Save as a new item' }),
    cancelLabel: t({ id: 'Keep editing' }),
  });
}

/** A save's questions, put to the editor. */
export function askingEditor(settle: Decisions['settle'], t: Translate): Decisions {
  return {
    settle,
    mayTakeOver: (rival) => confirmTakeOver(rival, t),
    mayAddTo: (folder) => confirmAddingTo(folder, t),
    async mayRetry(failures) {
      const pause = PAUSES[failures - 1];
      if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
      return !!pause;
    },
  };
}

/** Why a save stopped, where that is one of saving's own reasons. */
export function ownReason(error: unknown, t: Translate): string | undefined {
  const reason = error instanceof SaveError ? error.reason : statusOf(error);
  if (reason === 'deleted')
    return t({
      id: 'This item or its folder has been deleted, and you cannot add a new one there. Copy your text before you leave.',
    });
  if (reason === 'locked')
    return t({ id: 'This item has a lock that cannot be taken over, such as that of a working copy.' });
  if (reason === 'file')
    return t({ id: 'A file could not be copied from the original. Try again, or choose another.' });
  if (reason === 409)
    return t({
      id: 'Saving would erase the target of a teaser that you cannot see. Remove that teaser, or choose a new target.',
    });
  if (reason === 412) return t({ id: 'Others keep changing this item. Save again.' });
  return undefined;
}
