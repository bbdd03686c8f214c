import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import type { ViewProps } from '../../registry/types';
import { publicationDate } from '../../ui/dates';
import { FormattedDate } from '../../ui/FormattedDate';
import { Link } from '../../ui/Link';
import { FolderView } from './FolderView';

export default function TabularView(props: ViewProps): ReactNode {
  const t = useTranslate();
  return (
    <FolderView {...props}>
      <div className="table-scroll">
        <table>
          <thead>
            <tr>
              <th scope="col">{t({ id: 'Title' })}</th>
              <th scope="col">{t({ id: 'Description' })}</th>
              <th scope="col">{t({ id: 'Type' })}</th>
              <th scope="col">{t({ id: 'Published' })}</th>
            </tr>
          </thead>
          <tbody>
            {props.content.items?.map((item) => (
              <tr key={item['@id']}>
                <th scope="row">
                  <Link item={item}>{item.title || item['@id']}</Link>
                </th>
                <td>{item.description}</td>
                <td>{item.type_title ?? item['@type']}</td>
                <td>
                  <FormattedDate date={publicationDate(item)} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </FolderView>
  );
}
