import { applyFix, type Fix, type ImportOptions, type LayerRole } from '../../src-core/drawing/options';
import { rereadParts } from '../../src-core/drawing/reread';
import { messageOf } from '../../src-core/input-error';
import { newParts } from '../../src-core/production/edits';
import { reader } from '../background/background';
import { addOrRevise } from '../parts/add-or-revise';
import { work } from '../state/work.svelte';
import { rememberRoles } from './layer-roles';
import { keptOf, partsOf, type Source } from './source';

/** One drawing before the operator. Every fix reads the file again with changed options. */
export class Review {
  private readings: Source[];
  busy = $state(false);
  problem = $state('');
  remember = $state(true);

  constructor(
    private readonly first: Source,
    /** Its parts are in the job already. */
    readonly again = false,
    /** The id under which the job keeps the drawing. */
    private readonly keptId = again ? keptOf(first).id : '',
  ) {
    this.readings = $state.raw([first]);
  }

  get source(): Source {
    return this.readings[this.readings.length - 1];
  }

  get changed(): boolean {
    return this.source !== this.first;
  }

  /** The fix that the operator most likely wants. Those of other problems only overrule a guess. */
  get advisedFix(): Fix | undefined {
    const advised = ['gap', 'units', 'open-contour'];
    return this.source.drawing.warnings.find(
      ({ kind, severity, fix }) => fix && severity === 'problem' && advised.includes(kind),
    )?.fix;
  }

  get changedRoles(): [string, LayerRole][] {
    const before = this.first.options.layerRoles ?? {};
    return Object.entries(this.source.options.layerRoles ?? {}).filter(([name, role]) => before[name] !== role);
  }

  async change(change: ImportOptions): Promise<void> {
    if (this.busy) return;
    [this.busy, this.problem] = [true, ''];
    try {
      const { file, options: before } = this.source;
      const options = applyFix(before, { options: change });
      const drawing = await reader.run('importDrawing', file.name, file.bytes, options);
      this.readings = [...this.readings, { ...this.source, options, drawing }];
    } catch (error) {
      this.problem = messageOf(error);
    }
    this.busy = false;
  }

  setRemember(remember: boolean): void {
    this.remember = remember;
  }

  undo(): void {
    if (this.changed) this.readings = this.readings.slice(0, -1);
  }

  accept(): void {
    if (this.remember) rememberRoles(this.changedRoles);
    if (!this.again) addOrRevise(partsOf(this.source), '', [keptOf(this.source)]);
    else if (this.changed) this.replaceParts();
  }

  private replaceParts(): void {
    const { job } = work;
    const kept = keptOf(this.source);
    const { stayed, added } = rereadParts(job.parts, this.keptId, this.first.drawing, this.source.drawing, kept);
    work.edit({ parts: [...stayed, ...newParts(work.state, added)], drawings: [...(job.drawings ?? []), kept] });
  }
}
