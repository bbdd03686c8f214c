import { type BlockViewProps, config, cx, Link, Notice, usePreloaded, useTranslate } from 'portico-cms';
import type { HTMLAttributes, ReactNode } from 'react';
import './faq.css';
import { type FaqData, questionsOf } from './questions';

/** The schema.org attributes of an element, where the site has asked for them. */
function marks(itemProp?: string, type?: string): HTMLAttributes<HTMLElement> {
  if (!config.settings.faqStructuredData) return {};
  return { itemProp, ...(type && { itemScope: true, itemType: `https://schema.org/${type}` }) };
}

export default function FaqView({
  data,
  path,
  className,
  style,
  isEditMode,
}: BlockViewProps<FaqData>): ReactNode {
  const t = useTranslate();
  const { data: questions, error } = usePreloaded(questionsOf(data, path));
  return (
    <section className={cx('block faq', className)} style={style} {...marks(undefined, 'FAQPage')}>
      {data.heading && <h2>{data.heading}</h2>}
      {error && <Notice tone="warning">{t({ id: 'The questions could not be loaded.' })}</Notice>}
      {isEditMode && questions?.length === 0 && <p>{t({ id: 'There are no questions yet.' })}</p>}
      {questions?.map(({ path: href, question, answer }) => (
        <details key={href} {...marks('mainEntity', 'Question')}>
          <summary {...marks('name')}>{question}</summary>
          <div {...marks('acceptedAnswer', 'Answer')}>
            {answer && <p {...marks('text')}>{answer}</p>}
            <Link href={href}>{t({ id: 'Read the full answer' })}</Link>
          </div>
        </details>
      ))}
    </section>
  );
}
