import type { ReactNode } from 'react';
import type { Controlpanel } from '../../../api/types/administration';
import { useReload } from '../../../router/navigation-context';
import { withExactNumbers } from '../../../forms/exact-numbers';
import { Form } from '../../../forms/Form';
import type { FormValues } from '../../../forms/types';
import { useTranslate } from '../../../i18n/translate';
import { useAppDispatch, useAppSelector } from '../../../store/hooks';
import { getControlpanel, updateControlpanel } from '../../../store/resources/controlpanels';
import { getSite } from '../../../store/resources/site';
import { useResource } from '../../../store/use-resource';
import { toast } from '../../../ui/kit/toast';
import { Banner } from '../../parts/Banner';
import { Loaded } from '../../parts/Loaded';
import { withoutFields } from '../../parts/schema-of';
import MoveIntoLanguage from '../../translations/MoveIntoLanguage';
import { type PanelProps, PanelScreen } from '../PanelScreen';
import { unwantedFields } from './unwanted-fields';

export default function SchemaPanel({ id, title }: PanelProps): ReactNode {
  const t = useTranslate();
  const dispatch = useAppDispatch();
  const reload = useReload();
  const site = useAppSelector((state) => state.site.data);
  const panel = useResource(getControlpanel(id));

  async function save(_value: FormValues, changed: FormValues): Promise<void> {
    const schema = panel.data?.schema;
    await dispatch(
      updateControlpanel(`/@controlpanels/${id}`, schema ? withExactNumbers(changed, schema) : changed),
    );
    toast.success(t({ id: 'Saved' }));
    // The header and the navigation follow at once. If this fails, the settings are saved all the same.
    await dispatch(getSite()).then(reload, () => {});
  }

  const form = ({ schema, data }: Controlpanel): ReactNode =>
    schema ? (
      <div className="kit-card">
        <Form
          schema={withoutFields(schema, unwantedFields(id, Object.keys(schema.properties), site))}
          initial={data}
          onSubmit={save}
          warnOnLeave
        />
      </div>
    ) : (
      <p>{t({ id: 'This panel has no form. It needs its own add-on for the frontend.' })}</p>
    );
  return (
    <PanelScreen
      title={title ? t({ id: title }) : (panel.data?.title ?? t({ id: 'Site setup' }))}
      width="text"
    >
      {id === 'language' && <MoveIntoLanguage />}
      {/* Of the two backends, only Plone has a captcha setting. */}
      {id === 'discussion' && panel.data?.schema?.properties.captcha && (
        <Banner>
          {t({
            id: 'For anonymous comments, also give the role Anonymous the permission “Reply to item” in Plone’s management interface. Until then, Plone tells visitors that they cannot comment.',
          })}
        </Banner>
      )}
      <Loaded resource={panel}>{form}</Loaded>
    </PanelScreen>
  );
}
