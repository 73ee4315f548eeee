// How a job is cut. A job keeps its own copy of its machine's profile, so that it opens the same anywhere.
import { gapsFor, type Job } from '../job/job';
import type { Part } from '../job/part';
import { exactLength, type Message, say } from '../message';
import type { Machine } from './machine';

/** Lengths are millimetres. */
export interface CuttingSettings {
  machine: Machine | null;
  /** The width of the cut, or 0 where it is not known. It starts as the machine's. */
  kerf: number;
  /** Parts may share straight edges, one kerf apart. A part's own `commonLines` overrides this. */
  commonLines: boolean;
  /** Null for no limit. */
  mostBlockParts: number | null;
  /** Of a block's box along x or y. Null for no limit. */
  longestBlockSide: number | null;
}

export const NO_CUTTING_SETTINGS: CuttingSettings = {
  machine: null,
  kerf: 0,
  commonLines: false,
  mostBlockParts: null,
  longestBlockSide: null,
};

export function cuttingOf(job: Job): CuttingSettings {
  return job.cutting ?? NO_CUTTING_SETTINGS;
}

export function withMachine(settings: CuttingSettings, machine: Machine | null): CuttingSettings {
  return { ...settings, machine, kerf: machine?.kerf ?? settings.kerf };
}

/** Whether this part may share edges. None can until the kerf is known. */
export function sharesEdges(job: Job, part: Part): boolean {
  const { kerf, commonLines } = cuttingOf(job);
  return kerf > 0 && (part.commonLines ?? commonLines);
}

export function usesCommonLines(job: Job): boolean {
  return job.parts.some((part) => sharesEdges(job, part));
}

/** Null where the spacing leaves room for the cut. */
export function kerfWarning(job: Job): Message | null {
  const { kerf } = cuttingOf(job);
  const spacings = job.parts.map((part) => gapsFor(job, part).spacing);
  const spacing = spacings.reduce((least, one) => Math.min(least, one), spacings[0] ?? job.spacing);
  if (spacing >= kerf) return null;
  return say`The spacing of ${exactLength(spacing)} is less than the kerf of ${exactLength(kerf)}, so cutting one part can cut into the next.`;
}
