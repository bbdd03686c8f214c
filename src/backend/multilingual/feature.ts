import { readText } from '../http/params';
import type { Actor, Call, Feature } from '../types';
import { linkTo, listTranslations, TRANSLATION_ENDPOINTS } from './endpoints';
import { adoptLanguage } from './language-roots';
import { translationTies } from './ties';
import { translationTransfer } from './transfer';
import { languageOf, TRANSLATION_TABLES, translationInto, unlinkTranslation } from './translations';

const isCall = (actor: Actor): actor is Call => 'request' in actor;

export const multilingual: Feature = {
  name: 'multilingual',
  migrations: [TRANSLATION_TABLES],
  endpoints: TRANSLATION_ENDPOINTS,
  expanders: { translations: listTranslations },
  hooks: {
    created(actor, item, json) {
      if (actor.importing) return;
      adoptLanguage(actor, item);
      const original = readText(json?.translation_of, 'translation_of', '');
      if (original && isCall(actor)) linkTo(actor, item, original);
    },
    moved: adoptLanguage,
    restored: adoptLanguage,
    updated({ db }, item, { before }) {
      const language = languageOf(db, item);
      if (language !== before.language && (!language || translationInto(db, item, language)))
        unlinkTranslation(db, item);
    },
  },
  ties: translationTies,
  transfer: translationTransfer,
};
