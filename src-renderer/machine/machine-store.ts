import { type Machine, type MachineList, machineListSchema, STARTING_MACHINES } from '../../src-core/cutting/machine';
import { cuttingOf, type CuttingSettings, NO_CUTTING_SETTINGS, withMachine } from '../../src-core/cutting/settings';
import { Remembered } from '../state/remembered.svelte';
import { changeSettings, settings } from '../state/settings';
import { work } from '../state/work.svelte';

export const machineStore = new Remembered<MachineList>('machines', machineListSchema, {
  machines: STARTING_MACHINES,
  lastUsed: null,
});

/** For a new job: the machine last used, with common lines off. */
export function startingCutting(): CuttingSettings | undefined {
  const { machines, lastUsed } = machineStore.value;
  const machine = machines.find(({ name }) => name === lastUsed);
  return machine && withMachine(NO_CUTTING_SETTINGS, machine);
}

export function changeCutting(change: Partial<CuttingSettings>): void {
  work.edit({ cutting: { ...cuttingOf(work.job), ...change } });
}

export function useMachine(machine: Machine | null): void {
  changeCutting(withMachine(cuttingOf(work.job), machine));
  if (machine) changeSettings({ export: { ...settings.value.export, format: machine.format } });
  void machineStore.change((old) => ({ ...old, lastUsed: machine?.name ?? null }));
}

/** It takes the place of the profile named `replaces`, if there is one, and the job uses it. */
export function saveMachine(machine: Machine, replaces: string | null): void {
  void machineStore.change((old) => {
    const index = old.machines.findIndex(({ name }) => name === replaces);
    return { ...old, machines: index < 0 ? [...old.machines, machine] : old.machines.with(index, machine) };
  });
  useMachine(machine);
}

export function deleteMachine(name: string): void {
  void machineStore.change((old) => ({ ...old, machines: old.machines.filter((machine) => machine.name !== name) }));
  useMachine(null);
}
