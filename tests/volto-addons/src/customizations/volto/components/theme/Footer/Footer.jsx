import Original from '@plone/volto-original/components/theme/Footer/Footer';
// Portico's pages import this file, so the site's main module runs before the registry is filled.
import { MOTTO } from '../../../../../config';

export default function Footer() {
  return (
    <>
      <Original />
      <p className="page">{MOTTO}</p>
    </>
  );
}
