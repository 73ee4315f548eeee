<!-- The choices that bear on this list. One that is in doubt stays in view once it is made. -->
<script lang="ts">
  import { LIST_UNITS, type ListChoices } from '../../src-core/formats/part-list/choices';
  import { type Meaning, SIDES } from '../../src-core/formats/part-list/meanings';
  import { CODE_PAGES } from '../../src-core/formats/text/code-pages';
  import NumberField from '../controls/NumberField.svelte';
  import Select from '../controls/Select.svelte';
  import type { ListReview } from './list-review.svelte';

  interface Field {
    choice: Exclude<keyof ListChoices, 'columns' | 'headingRow'>;
    label: string;
    options: (readonly [string, string])[];
    /** Whether it is offered even when nothing is in doubt. */
    offered?: boolean;
  }

  const UNITS = LIST_UNITS.map((unit) => [unit, unit] as const);

  const { review }: { review: ListReview } = $props();
  const { list, choices } = $derived(review);
  const lacksUnit = (meanings: Meaning[]): boolean =>
    list.columns.some(({ meaning, unit }) => meanings.includes(meaning) && !unit);
  const all: Field[] = $derived([
    { choice: 'unit', label: 'Sides are in', options: UNITS, offered: lacksUnit(SIDES) },
    { choice: 'thicknessUnit', label: 'Thickness is in', options: UNITS, offered: lacksUnit(['thickness']) },
    {
      choice: 'codePage',
      label: 'Letters',
      options: Object.entries(CODE_PAGES).map(([name, { label }]) => [name, label] as const),
      offered: list.codePage !== undefined,
    },
    {
      choice: 'decimalMark',
      label: 'Decimal mark',
      options: [
        ['.', 'Point, as in 2.5'],
        [',', 'Comma, as in 2,5'],
      ],
    },
    {
      choice: 'dateOrder',
      label: 'Dates',
      options: [
        ['dmy', 'Day first'],
        ['mdy', 'Month first'],
      ],
    },
    {
      choice: 'subAssemblies',
      label: 'Quantities are for',
      options: [
        ['multiply', 'One sub-assembly'],
        ['totals', 'The whole order'],
      ],
    },
  ]);
  const fields = $derived(
    all.filter(
      ({ choice, offered }) => offered || choices[choice] || list.doubts.some((doubt) => doubt.choice === choice),
    ),
  );
  const values = $derived({ codePage: list.codePage, ...choices });
</script>

<div>
  {#each fields as { choice, label, options } (choice)}
    <Select
      {label}
      {options}
      value={values[choice]}
      placeholder="As shown"
      onchange={(value) => review.change({ [choice]: value })}
    />
  {/each}
  <NumberField
    label="Headings in row (0: none)"
    value={list.headingRow}
    whole
    oncommit={(headingRow) => review.change({ headingRow, columns: [] })}
  />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
    gap: 8px;
  }
</style>
