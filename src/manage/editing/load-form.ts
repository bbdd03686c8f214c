import { ApiError } from '../../api/errors';
import type { AddableType, Content, JsonSchema } from '../../api/types';
import type { WorkingCopyLink } from '../../api/types/management';
import { joinPath } from '../../api/urls';
import { Redirect } from '../../async-connect/redirect';
import { loadBlocks } from '../../content/load-blocks';
import type { AppLocation, LoaderContext } from '../../registry/types';
import { getSchema } from '../../store/resources/schema';
import { listTranslations } from '../../store/resources/translation-links';

export type FormMode = 'edit' | 'add' | 'create-translation';

/** What a form is for, beyond the item that its address belongs to. */
export interface FormSetup {
  mode: FormMode;
  type: string;
  schema: JsonSchema;
  /** The item that is edited, or the folder that takes the new one. */
  path: string;
  /** The language of a translation. */
  language?: string;
}

export function modeOf({ pathname }: AppLocation): FormMode {
  return pathname.replace(/\/+$/, '').split('/').at(-1) as FormMode;
}

const refusal = (status: number, message: string): ApiError =>
  new ApiError({ status, code: 'http', message });

function checkAddable(type: string, types: AddableType[]): void {
  const found = types.find(({ id }) => id === type);
  if (!found) throw refusal(404, `There is no content type "${type}".`);
  if (!found.addable) throw refusal(403, `The content type "${type}" cannot be added here.`);
}

/** The folder in which the backend wants the translation. One that exists already is opened instead. */
async function translationFolder(
  { dispatch, helpers, getState }: LoaderContext,
  item: Content,
  language: string,
): Promise<string> {
  if (!getState().site.data['plone.available_languages']?.includes(language))
    throw refusal(404, `The site has no language "${language}".`);
  const { items = [] } = await dispatch(listTranslations(item['@id']));
  const own = typeof item.language === 'string' ? item.language : item.language?.token;
  const existing = own === language ? item : items.find((translation) => translation.language === language);
  if (existing) throw new Redirect(joinPath(existing['@id'], 'edit'));
  const params = { target_language: language };
  const { '@id': folder } = await helpers.api.get<Content>(joinPath(item['@id'], '@translation-locator'), {
    params,
  });
  checkAddable(item['@type'], await helpers.api.get(joinPath(folder, '@types')));
  return folder;
}

export async function loadForm(context: LoaderContext): Promise<FormSetup> {
  const { dispatch, getState, location } = context;
  const item = getState().content.data as Content;
  const query = new URLSearchParams(location.search);
  const mode = modeOf(location);
  const type = mode === 'add' ? (query.get('type') ?? '') : item['@type'];
  const language = mode === 'create-translation' ? (query.get('language') ?? '') : undefined;
  // Checking the working copy in would replace whatever was saved to its original.
  const copy = item.working_copy as WorkingCopyLink | null | undefined;
  if (mode === 'edit' && copy && !item.working_copy_of) throw new Redirect(joinPath(copy['@id'], 'edit'));
  if (mode === 'add') checkAddable(type, getState().types.types);
  else context.waitFor(loadBlocks(item, context));
  const path = language === undefined ? item['@id'] : await translationFolder(context, item, language);
  return { mode, type, path, language, schema: await dispatch(getSchema(type, path)) };
}
