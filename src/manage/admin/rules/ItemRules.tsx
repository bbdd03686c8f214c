import { Plus, X, Zap } from 'lucide-react';
import type { ReactNode } from 'react';
import { useTranslate } from '../../../i18n/translate';
import {
  addRule,
  type AssignedRule,
  changeRules,
  getRules,
  removeRules,
} from '../../../store/resources/rules';
import { useResource } from '../../../store/use-resource';
import { Button } from '../../../ui/kit/Button';
import { Checkbox } from '../../../ui/kit/Checkbox';
import type { TableColumn } from '../../../ui/kit/DataTable';
import { Menu } from '../../../ui/kit/Menu';
import { ItemScreen, useItem } from '../../parts/ItemScreen';
import { ListView } from '../../parts/ListView';
import { Named } from '../../parts/Named';
import { menuItems } from '../../parts/RowMenu';
import { useWrite } from '../../parts/use-write';

type Row = AssignedRule & { inherited?: boolean };

export default function ItemRules(): ReactNode {
  const t = useTranslate();
  const path = useItem()['@id'];
  const rules = useResource(getRules(path));
  const { write } = useWrite(rules.reload);
  const {
    acquired_rules: acquired = [],
    assigned_rules: assigned = [],
    assignable_rules: assignable = [],
  } = rules.data?.['content-rules'] ?? {};

  const switchColumn = (id: 'enabled' | 'bubbles', title: string): TableColumn<Row> => ({
    id,
    title,
    isLabelled: true,
    cell(rule) {
      if (rule.inherited)
        return id === 'enabled' && <span className="kit-badge">{t({ id: 'Inherited' })}</span>;
      const [on, off] =
        id === 'enabled' ? (['Enable', 'Disable'] as const) : (['Bubble', 'NoBubble'] as const);
      return (
        <Checkbox
          slot={null}
          aria-label={`${rule.title}: ${title}`}
          isSelected={!!rule[id]}
          onChange={(selected) => void write(changeRules(path, [rule.id], selected ? on : off))}
        />
      );
    },
  });

  const add = (
    <Menu
      placement="bottom end"
      trigger={
        <Button variant="primary" icon={Plus} isDisabled={assignable.length === 0}>
          {t({ id: 'Add rule' })}
        </Button>
      }
    >
      {menuItems(
        assignable.map(({ id, title }) => ({ label: title, icon: Zap, run: () => write(addRule(path, id)) })),
      )}
    </Menu>
  );
  return (
    <ItemScreen title={t({ id: 'Content rules' })} actions={add}>
      <ListView<Row>
        label={t({ id: 'Content rules' })}
        resource={rules}
        rows={[...acquired.map((rule) => ({ ...rule, inherited: true })), ...assigned]}
        rowKey={({ id, inherited }) => `${id} ${inherited}`}
        columns={[
          {
            id: 'name',
            title: t({ id: 'Name' }),
            cell: ({ id, title, trigger }) => (
              <Named
                name={title}
                detail={trigger}
                href={`/controlpanel/rules/${id}`}
                picture={<Zap aria-hidden />}
              />
            ),
          },
          switchColumn('enabled', t({ id: 'Enabled' })),
          switchColumn('bubbles', t({ id: 'In subfolders too' })),
        ]}
        menu={{
          name: ({ title }) => title,
          commands: ({ id, inherited }) => [
            !inherited && { label: t({ id: 'Remove' }), icon: X, run: () => write(removeRules(path, [id])) },
          ],
        }}
      />
    </ItemScreen>
  );
}
