import { flushSync, mount, unmount } from 'svelte';
import type { Printout } from '../../src-core/formats/report/printout';
import { host } from '../state/host';
import PrintedReport from './PrintedReport.svelte';

let printed: object | undefined;

/** The pages stay until `removePrinted`, as some fronts go on printing after the call returns. */
export async function print(printout: Printout): Promise<void> {
  removePrinted();
  printed = mount(PrintedReport, { target: document.body, props: { printout } });
  flushSync();
  await Promise.all([...document.querySelectorAll<HTMLImageElement>('.printed-report img')].map(loaded));
  await host.print({ paper: printout.paper, landscape: printout.landscape });
}

export function removePrinted(): void {
  if (printed) void unmount(printed);
  printed = undefined;
}

/** Unlike `decode`, this does not fail when thousands of pictures are waited for at once. */
function loaded(image: HTMLImageElement): Promise<unknown> {
  return new Promise((resolve) => (image.complete ? resolve(null) : (image.onload = image.onerror = resolve)));
}
