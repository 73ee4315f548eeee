import { materialText } from '../../src-core/formats/report/wording';
import type { Part } from '../../src-core/job/part';
import { settings } from '../state/settings';
import { view } from '../state/view.svelte';
import { work } from '../state/work.svelte';

/** The parts that the search shows, and those among them that are selected. Hidden parts are never acted on. */
class Selection {
  query = $state('');
  // Geometry tells a part from one that takes its id after an undo, or in another job.
  private marked = $state.raw(new Map<number, Part['geometry']>());
  private anchor: number | null = null;

  readonly listed = $derived.by(() => {
    const words = this.query.toLowerCase().split(/\s+/).filter(Boolean);
    if (words.length === 0) return work.job.parts;
    return work.job.parts.filter((part) => {
      const text = `${part.name} ${materialText(part, settings.value.unit)}`.toLowerCase();
      return words.every((word) => text.includes(word));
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
