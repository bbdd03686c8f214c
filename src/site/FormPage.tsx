import type { ReactNode } from 'react';
import './form-page.css';
import { PageTitle } from './PageTitle';

/** A page that is one small form. */
export function FormPage({
  title,
  roomy,
  children,
}: {
  title: string;
  roomy?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <div className={roomy ? 'page form-page roomy' : 'page form-page'}>
      <PageTitle title={title} />
      <meta name="robots" content="noindex" />
      <h1 className="documentFirstHeading">{title}</h1>
      {children}
    </div>
  );
}
