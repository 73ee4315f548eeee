import type { RotationRule } from '../../src-core/job/part';

export const ROTATIONS = [
  ['360', 'None'],
  ['180', '180° (keep grain)'],
  ['90', '90° steps'],
  ['step', 'Other step'],
  ['free', 'Any angle'],
] as const;

export type RotationChoice = (typeof ROTATIONS)[number][0];

/** Undefined for a list of angles, which only a file can give. */
export function choiceOf(rule: RotationRule): RotationChoice | undefined {
  if (rule.kind !== 'step') return rule.kind === 'free' ? 'free' : undefined;
  return ROTATIONS.find(([choice]) => choice === String(rule.degrees))?.[0] ?? 'step';
}

export function ruleOf(choice: RotationChoice): RotationRule {
  return choice === 'free' ? { kind: 'free' } : { kind: 'step', degrees: choice === 'step' ? 45 : Number(choice) };
}

/** Empty for the usual rule. */
export function rotationText(rule: RotationRule): string {
  if (rule.kind !== 'step') return rule.kind === 'free' ? 'any angle' : 'set angles';
  return { 90: '', 180: 'grain', 360: 'no rotation' }[rule.degrees] ?? `${rule.degrees}° steps`;
}
