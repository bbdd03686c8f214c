import { Plug } from '@plone/volto/components/manage/Pluggable';
import { Link } from 'react-router-dom';

export default function Plugs() {
  return (
    <Plug pluggable="toolbar-more-menu-list" id="map">
      <li>
        <Link to="/sitemap">All pages</Link>
      </li>
    </Plug>
  );
}
