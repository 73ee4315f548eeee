import { applyFix, type ImportOptions } from '../../src-core/drawing/options';
import { rereadParts } from '../../src-core/drawing/reread';
import { type WarningRow, warningRows } from '../../src-core/drawing/warning-rows';
import { messageOf } from '../../src-core/input-error';
import { newParts } from '../../src-core/production/edits';
import { reader } from '../background/background';
import { addOrRevise } from '../parts/add-or-revise';
import { work } from '../state/work.svelte';
import { colourRoles, layerRoles, rememberRoles, type Roles } from './layer-roles';
import { keptOf, partsOf, type Source } from './source';

const USUAL_OPTIONS = ['defaultUnit', 'layerRoles', 'usualColourRoles'];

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

  get rows(): WarningRow[] {
    return warningRows(this.source.drawing.warnings);
  }

  get changedRoles(): Roles {
    const before = this.first.options.layerRoles ?? {};
    return Object.entries(this.source.options.layerRoles ?? {}).filter(([name, role]) => before[name] !== role);
  }

  /** The roles that were chosen here, and the guesses that stand, since accepting the drawing confirms them. */
  get colourAnswers(): Roles {
    const { options, drawing } = this.source;
    const isNew = (key: string): boolean => options.colourRoles?.[key] !== this.first.options.colourRoles?.[key];
    return drawing.colours.filter(({ key, doubtful }) => doubtful || isNew(key)).map(({ key, role }) => [key, role]);
  }

  /** Whether the operator has overruled or answered anything, here or when the drawing was added. */
  get hasChoices(): boolean {
    const { options } = this.source;
    const own = Object.entries(options).filter(([key]) => !USUAL_OPTIONS.includes(key));
    return this.changed || own.some(([, value]) => (typeof value === 'object' ? Object.keys(value).length > 0 : value));
  }

  change(change: ImportOptions): Promise<void> {
    return this.read(applyFix(this.source.options, { options: change }));
  }

  /** Drops every answer, and keeps the roles that other drawings get too. */
  startAgain(): Promise<void> {
    const { defaultUnit, layerRoles, usualColourRoles } = this.first.options;
    return this.read({ defaultUnit, layerRoles, usualColourRoles });
  }

  private async read(options: ImportOptions): Promise<void> {
    if (this.busy) return;
    [this.busy, this.problem] = [true, ''];
    try {
      const { file } = this.source;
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
    if (this.remember) {
      rememberRoles(layerRoles, this.changedRoles);
      rememberRoles(colourRoles, this.colourAnswers);
    }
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
