// Quantities, materials and thicknesses found in the names of files. They are offered, and never taken unasked.
import { type NameFacts, withNameFacts } from '../../src-core/intake/names';
import type { Part } from '../../src-core/job/part';
import { work } from '../state/work.svelte';

export interface NameOffer {
  /** As the parts' source has it. */
  file: string;
  /** With its folders. */
  path: string;
  facts: NameFacts;
  /** Parts with lower ids were in the job before the file came. */
  firstId: number;
}

class NameOffers {
  offers = $state.raw<NameOffer[]>([]);

  /** Those that would change a part. A drawing that is still in review has none yet. */
  readonly open = $derived(new Set(this.offers.length > 0 ? this.changes().map(({ offer }) => offer) : []));

  take(): void {
    const changed = new Map(this.changes().map(({ part }) => [part.id, part]));
    this.decline();
    work.edit({ parts: work.job.parts.map((part) => changed.get(part.id) ?? part) });
  }

  decline(): void {
    const { open } = this;
    this.offers = this.offers.filter((offer) => !open.has(offer));
  }

  private changes(): { offer: NameOffer; part: Part }[] {
    const byFile = new Map(this.offers.map((offer) => [offer.file, offer]));
    return work.job.parts.flatMap((part) => {
      const offer = part.source && byFile.get(part.source.file);
      const changed = offer && part.id >= offer.firstId && withFacts(part, offer.facts);
      return changed ? [{ offer, part: changed }] : [];
    });
  }
}

/** What a list or the operator has set stays. Undefined if nothing would change. */
function withFacts(part: Part, facts: NameFacts): Part | undefined {
  const { name, quantity, material, thickness, source } = part;
  const stated = { ...(material && { material }), ...(thickness !== null && { thickness }) };
  const demand = withNameFacts({ name, quantity, settings: stated }, facts, quantity !== source?.copies);
  const changed = { ...part, ...demand.settings, quantity: demand.quantity };
  return changed.quantity === quantity && changed.material === material && changed.thickness === thickness
    ? undefined
    : changed;
}

export const nameOffers = new NameOffers();
