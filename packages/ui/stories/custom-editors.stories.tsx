import type { Meta, StoryObj } from '@storybook/react-vite';
import { addPredicate, createFilterForm, toParams } from 'filterform';
import { useFilterForm } from 'filterform/react';
import { FilterBar, FilterBuilder, type CustomEditorProps } from 'filterform/ui';
import { useState } from 'react';
import { schema } from '../../../fixtures/strikes';

export default { title: 'Fixtures/Custom editors', id: 'custom-editors', tags: ['!dev'] } satisfies Meta;

const speed = addPredicate(createFilterForm(schema.strike), { field: 'speed', operator: 'greater_than', value: 140 });
const start = toParams(addPredicate(speed, { field: 'remarks', operator: 'icontains', value: 'engine' }));

function SpeedSlider({ value, onChange, label }: CustomEditorProps) {
  return (
    <input
      type="range"
      aria-label={label}
      max={400}
      step={10}
      value={Number(value ?? 0)}
      onChange={({ target }) => onChange(target.valueAsNumber, { typing: true })}
    />
  );
}

function Chips() {
  const filter = useFilterForm(schema.strike, { defaultValue: start });
  return (
    <FilterBar
      filter={filter}
      editors={{ operators: { greater_than: SpeedSlider } }}
      renderers={{ types: { string: ({ value }) => <q>{typeof value === 'string' && value}</q> } }}
    />
  );
}

/** A slider edits every "more than", and a renderer puts every text value in quotes. */
export const OnChips: StoryObj = { render: () => <Chips /> };

function Rows() {
  const [params, setParams] = useState(start);
  const filter = useFilterForm(schema.strike, { value: params, onValueChange: setParams });
  return (
    <FilterBuilder
      filter={filter}
      editors={{
        fields: {
          remarks: ({ value, onChange, label }) => (
            <textarea
              aria-label={label}
              value={typeof value === 'string' ? value : ''}
              onChange={({ target }) => onChange(target.value || undefined, { typing: true })}
            />
          ),
        },
      }}
    />
  );
}

/** An editor written inline, in a controlled filter whose parent renders on every key. It keeps focus. */
export const InlineInRows: StoryObj = { render: () => <Rows /> };
