import type { Content, JsonSchema } from '../../../api/types';
import { isDayOnly, parseDate } from '../../../ui/dates';
import type { FieldLabel } from './classic-labels';

export interface ShownField {
  id: string;
  title?: string;
  type?: string;
  widget?: string;
}

/** Fieldsets about the item rather than part of it. */
const SETTINGS = ['categorization', 'dates', 'ownership', 'settings', 'layout', 'seo', 'preview_image'];

/** Fields that are shown in another place, or are for editors. */
const ELSEWHERE =
  /^(title|description|text|image|image_caption|blocks(_layout)?|changeNote|nav_title|head_title|(preview|seo|opengraph)_.*)$/;

/** What plone.restapi and Plone's stock behaviours put beside an item's own fields. */
const STOCK =
  /^(@.*|UID|id|created|modified|effective|expires|creators|contributors|rights|subjects|language|layout|lock|parent|items(_total)?|batching|(next|previous)_item|relatedItems|review_state|type_title|version|working_copy(_of)?)$/;

export function fieldsOfSchema({ fieldsets = [], properties }: JsonSchema): ShownField[] {
  return fieldsets
    .flatMap(({ id, fields }) => (SETTINGS.includes(id) ? [] : fields))
    .flatMap((id) => {
      const { title, type, widget, mode } = properties[id] ?? { mode: 'hidden' };
      return ELSEWHERE.test(id) || mode === 'hidden' || widget === 'password'
        ? []
        : [{ id, title, type, widget }];
    });
}

function widgetFor(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  if (parseDate(value)) return isDayOnly(value) ? 'date' : 'datetime';
  return /^https?:\/\/\S+$/.test(value) ? 'url' : undefined;
}

/**
 * For where the schema is withheld, as Plone does from visitors. Fields with a label come first, in its order.
 * Flags are mostly settings, so only those of the type itself are kept.
 */
export function fieldsOfItem(content: Content, labels: FieldLabel[] = []): ShownField[] {
  const byId = new Map(labels.map((label) => [label.id, label]));
  return [...new Set([...byId.keys(), ...Object.keys(content)])]
    .filter((id) => !ELSEWHERE.test(id) && !STOCK.test(id))
    .filter((id) => typeof content[id] !== 'boolean' || byId.get(id)?.own)
    .map((id) => ({
      id,
      title: byId.get(id)?.title ?? id.charAt(0).toUpperCase() + id.slice(1).replaceAll('_', ' '),
      widget: widgetFor(content[id]),
    }));
}
