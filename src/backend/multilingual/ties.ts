import { subtree, WITHIN } from '../content/items';
import type { Tie, Ties } from '../types';
import { linkFault, linkTranslations } from './translations';

export const translationTies: Ties = {
  within: (db, top) =>
    db.all<Tie>(
      `SELECT mine.item AS first, other.item AS second FROM translations AS mine JOIN translations AS other USING (family)
       WHERE mine.item != other.item AND mine.item IN (SELECT id FROM items WHERE ${WITHIN})`,
      ...subtree(top.path),
    ),
  restore(db, first, second) {
    if (!linkFault(db, first, second)) linkTranslations(db, first, second);
  },
};
