import type { ReactNode } from 'react';
import { Checkbox } from 'semantic-ui-react';
import { indexOf } from '../../blocks/search/query';
import { useTranslate } from '../../i18n/translate';
import { Dropdown } from './Dropdown';
import { DATE_RANGE, SELECTION, titleOf, TOGGLE } from './facet-values';
import type { Choice, FacetProps } from './types';

type Selection = FacetProps<Choice | Choice[]>;

const valuesOf = (chosen: unknown): string[] => ([chosen ?? []].flat() as Choice[]).map(({ value }) => value);

function Select({ facet, choices, isMulti, value, isEditMode, onChange }: Selection): ReactNode {
  return (
    <Dropdown
      className="react-select-container"
      aria-label={titleOf(facet)}
      placeholder={titleOf(facet)}
      options={choices}
      value={value}
      isMulti={isMulti}
      isDisabled={isEditMode}
      isClearable
      onChange={(chosen) =>
        onChange(indexOf(facet), isMulti ? valuesOf(chosen) : (valuesOf(chosen)[0] ?? ''))
      }
    />
  );
}

function Checkboxes({ facet, choices, isMulti, value, isEditMode, onChange }: Selection): ReactNode {
  const chosen = valuesOf(value);
  const toggled = (one: string): string[] =>
    chosen.includes(one) ? chosen.filter((other) => other !== one) : [...chosen, one];
  return (
    <div className="checkbox-facet" role="group" aria-label={titleOf(facet)}>
      <h4 className="ui header">{titleOf(facet)}</h4>
      <div className="entries">
        {choices.map(({ value: one, label }) => (
          <div className="entry" key={one}>
            <Checkbox
              label={label}
              aria-label={label}
              radio={!isMulti}
              checked={chosen.includes(one)}
              disabled={isEditMode}
              onChange={() => onChange(indexOf(facet), isMulti ? toggled(one) : one)}
            />
          </div>
        ))}
      </div>
    </div>
  );
}

function Toggle({ facet, value, isEditMode, onChange }: FacetProps<boolean>): ReactNode {
  return (
    <div className="checkbox-facet">
      <h4 className="ui header">{titleOf(facet)}</h4>
      <div className="radio">
        <Checkbox
          toggle
          aria-label={titleOf(facet)}
          checked={value}
          disabled={isEditMode}
          onChange={() => onChange(indexOf(facet), !value)}
        />
      </div>
    </div>
  );
}

function DateRange({ facet, value, isEditMode, onChange }: FacetProps<Array<string | null>>): ReactNode {
  const t = useTranslate();
  return (
    <div className="daterange-facet" role="group" aria-label={titleOf(facet)}>
      <h4 className="ui header">{titleOf(facet)}</h4>
      <div className="ui form date-time-widget-wrapper">
        {[t({ id: 'From' }), t({ id: 'To' })].map((label, end) => (
          <div className="ui input date-input" key={end}>
            <input
              type="date"
              aria-label={label}
              value={value[end] ?? ''}
              disabled={isEditMode}
              onChange={({ target }) =>
                onChange(
                  indexOf(facet),
                  [0, 1].map((at) => (at === end ? target.value : value[at]) || null),
                )
              }
            />
          </div>
        ))}
      </div>
    </div>
  );
}

export const SelectFacet = Object.assign(Select, SELECTION);
export const CheckboxFacet = Object.assign(Checkboxes, SELECTION);
export const ToggleFacet = Object.assign(Toggle, TOGGLE);
export const DateRangeFacet = Object.assign(DateRange, DATE_RANGE);
