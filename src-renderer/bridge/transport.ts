import type { Bridge, HostEvent, PickedFiles } from '../../src-core/bridge';

export interface PageBridge extends Bridge {
  /** Files and folders dropped on the window. Call it before the drop handler's first `await`. */
  readDrop(data: DataTransfer): Promise<PickedFiles>;
}

/** What each front supplies. */
export type Connect = (emit: (event: HostEvent) => void) => Promise<Omit<PageBridge, 'onEvent'>>;

/** Turns the names of an interface's methods into methods that call the host. */
export function remoteMethods<Api>(
  names: readonly (keyof Api & string)[],
  call: (name: string, args: unknown[]) => Promise<unknown>,
): Api {
  return Object.fromEntries(names.map((name) => [name, (...args: unknown[]) => call(name, args)])) as Api;
}
