import { materialText } from '../../src-core/formats/report/wording';
import { type Part, partNumber } from '../../src-core/job/part';
import { outlineSize, partSearch } from '../../src-core/part-history/part-search';
import { orderKey } from '../../src-core/production/progress';
import { settings } from '../state/settings';
import { view } from '../state/view.svelte';
import { work } from '../state/work.svelte';
import { orderName } from './order-text';

/** The parts that the search and the chosen order show, and those among them that are selected. Hidden parts are never acted on. */
class Selection {
  query = $state('');
  // Geometry tells a part from one that takes its id after an undo, or in another job.
  private marked = $state.raw(new Map<number, Part['geometry']>());
  private anchor: number | null = null;

  readonly listed = $derived.by(() => {
    const { parts } = work.job;
    const ofOrder = view.order === null ? parts : parts.filter((part) => orderKey(part) === view.order);
    if (!this.query.trim()) return ofOrder;
    const { unit } = settings.value;
    const matches = partSearch(this.query, unit);
    return ofOrder.filter((part) => {
      const text = `#${partNumber(part)} ${part.name} ${materialText(part, unit)} ${orderName(part)}`;
      return matches({ text, ...outlineSize(part.geometry) });
    });
  });
  readonly parts = $derived(this.listed.filter(({ id, geometry }) => this.marked.get(id) === geometry));
  readonly ids = $derived(new Set(this.parts.map(({ id }) => id)));

  showAll(): void {
    this.query = '';
    view.order = null;
  }

  set(parts: Part[]): void {
    this.marked = new Map(parts.map(({ id, geometry }) => [id, geometry]));
  }

  choose(part: Part, how: 'only' | 'toggle' | 'range'): void {
    const [from, to] = [this.anchor, part.id].map((id) => this.listed.findIndex((each) => each.id === id));
    if (how === 'range' && from >= 0) return this.set(this.listed.slice(Math.min(from, to), Math.max(from, to) + 1));
    this.anchor = part.id;
    if (how !== 'toggle') this.set([part]);
    else this.set(this.ids.has(part.id) ? this.parts.filter(({ id }) => id !== part.id) : [...this.parts, part]);
  }
}

export const selection = new Selection();
