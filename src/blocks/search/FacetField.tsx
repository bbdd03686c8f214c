import type { ReactNode } from 'react';
import { useTranslate } from '../../i18n/translate';
import { allowedValues, type Choices, type Facet, indexOf, type SearchData } from './query';
import type { Indexes } from './reads';

interface FacetFieldProps {
  facet: Facet;
  data: SearchData;
  choices: Choices;
  indexes: Indexes | undefined;
}

export function FacetField({ facet, data, choices, indexes }: FacetFieldProps): ReactNode {
  const t = useTranslate();
  const index = indexOf(facet);
  const name = choices.name(index);
  const chosen = choices.all(index);
  const title = facet.title || indexes?.[index]?.title || index;
  const allowed = allowedValues(data, index);
  const options = (indexes?.[index]?.values ?? []).filter(([value]) => !allowed || allowed.includes(value));

  if (facet.hidden)
    return chosen.map((value) => <input key={value} type="hidden" name={name} value={value} />);
  if (facet.type === 'toggleFacet') {
    return (
      <label className="facet choice">
        <input type="checkbox" name={name} value="1" defaultChecked={chosen.length > 0} /> {title}
      </label>
    );
  }
  if (facet.type === 'daterangeFacet') {
    const ends = { from: t({ id: 'From' }), to: t({ id: 'To' }) };
    return (
      <fieldset className="facet">
        <legend>{title}</legend>
        {Object.entries(ends).map(([end, label]) => (
          <label className="choice date" key={end}>
            {label}
            <input
              type="date"
              name={choices.name(`${index}.${end}`)}
              defaultValue={choices.one(`${index}.${end}`)}
            />
          </label>
        ))}
      </fieldset>
    );
  }
  if (facet.type === 'checkboxFacet' || facet.multiple) {
    const all: typeof options = facet.multiple ? [] : [['', t({ id: 'All' })]];
    return (
      <fieldset className="facet">
        <legend>{title}</legend>
        {[...all, ...options].map(([value, label]) => (
          <label className="choice" key={value}>
            <input
              type={facet.multiple ? 'checkbox' : 'radio'}
              name={name}
              value={value}
              defaultChecked={value ? chosen.includes(value) : chosen.length === 0}
            />
            {label}
          </label>
        ))}
      </fieldset>
    );
  }
  return (
    <label className="facet labelled">
      <span>{title}</span>
      <select name={name} defaultValue={chosen[0] ?? ''}>
        <option value="">{t({ id: 'All' })}</option>
        {options.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    </label>
  );
}
