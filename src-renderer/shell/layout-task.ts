import { verdict } from '../nesting/verdict.svelte';

export type LayoutTask = 'export' | 'report';

/** Why it cannot be done now, or null. */
export function obstacleTo(task: LayoutTask): string | null {
  return task === 'export' ? verdict.exportObstacle : verdict.obstacle;
}
