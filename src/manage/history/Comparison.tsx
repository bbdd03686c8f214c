import { type ReactNode, useMemo, useState } from 'react';
import { useIntl } from 'react-intl';
import type { Content, JsonSchema } from '../../api/types';
import { blockConfigOf } from '../../content/load-blocks';
import { useTranslate } from '../../i18n/translate';
import { parseDate } from '../../ui/dates';
import { useTimeZone } from '../../ui/FormattedDate';
import { Checkbox } from '../../ui/kit/Checkbox';
import { Banner } from '../parts/Banner';
import { type BlockChange, compareBlocks, compareValues, isUnchanged } from './compare';
import { TextDiff } from './TextDiff';

const NOT_FIELDS = ['blocks', 'blocks_layout', 'changeNote'];

function BlockChanges({ changes, showAll }: { changes: BlockChange[]; showAll: boolean }): ReactNode {
  const t = useTranslate();
  const badges = {
    same: null,
    added: ['success', t({ id: 'Added' })],
    removed: ['danger', t({ id: 'Removed' })],
    changed: ['warning', t({ id: 'Changed' })],
  };
  const shown = changes.filter((change) => showAll || !isUnchanged(change));
  if (shown.length === 0) return null;
  return (
    <ol className="diff-list">
      {shown.map(({ id, type, status, moved, reformatted, text, settings, children }) => {
        const title = blockConfigOf(type)?.title;
        const badge = badges[status];
        return (
          <li key={id}>
            <div className="kit-row">
              <b>{title ? t({ id: title }) : type}</b>
              {badge && (
                <span className="kit-badge" data-tone={badge[0]}>
                  {badge[1]}
                </span>
              )}
              {moved && (
                <span className="kit-badge" data-tone="accent">
                  {t({ id: 'Moved' })}
                </span>
              )}
              {reformatted && <span className="kit-muted">{t({ id: 'Formatting or links' })}</span>}
            </div>
            {(text.before || text.after) && <TextDiff {...text} />}
            {settings.map((setting) => (
              <TextDiff key={setting.name} {...setting} />
            ))}
            <BlockChanges changes={children} showAll={showAll} />
          </li>
        );
      })}
    </ol>
  );
}

export function Comparison({
  before,
  after,
  schema,
}: {
  before: Content;
  after: Content;
  schema: JsonSchema;
}): ReactNode {
  const t = useTranslate();
  const [showAll, setShowAll] = useState(false);
  const blocks = useMemo(() => compareBlocks(before, after), [before, after]);
  const intl = useIntl();
  const timeZone = useTimeZone();
  function shown(name: string, text: string): string {
    const date = schema.properties[name]?.widget === 'datetime' && parseDate(text);
    return date ? intl.formatDate(date, { timeZone, dateStyle: 'medium', timeStyle: 'medium' }) : text;
  }
  const fields = compareValues(
    before,
    after,
    Object.keys(schema.properties).filter((name) => !NOT_FIELDS.includes(name)),
  );

  return (
    <>
      {fields.length === 0 && blocks.every(isUnchanged) && (
        <Banner>{t({ id: 'These versions have the same content.' })}</Banner>
      )}
      {fields.length > 0 && (
        <section className="kit-stack">
          <h2 className="manage-heading">{t({ id: 'Fields' })}</h2>
          <ul className="diff-list">
            {fields.map(({ name, ...text }) => (
              <li key={name}>
                <b>{schema.properties[name]?.title ?? name}</b>
                <TextDiff before={shown(name, text.before)} after={shown(name, text.after)} />
              </li>
            ))}
          </ul>
        </section>
      )}
      {blocks.length > 0 && (
        <section className="kit-stack">
          <div className="kit-row manage-spread">
            <h2 className="manage-heading">{t({ id: 'Blocks' })}</h2>
            <Checkbox isSelected={showAll} onChange={setShowAll}>
              {t({ id: 'Show unchanged blocks' })}
            </Checkbox>
          </div>
          {!showAll && blocks.every(isUnchanged) && (
            <p className="kit-muted">{t({ id: 'No block differs.' })}</p>
          )}
          <BlockChanges changes={blocks} showAll={showAll} />
        </section>
      )}
    </>
  );
}
