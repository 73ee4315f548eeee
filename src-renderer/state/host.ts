import { connectBridge, type PageBridge } from '../bridge/connect';

/** Set before anything is mounted. */
export let host: PageBridge;

export async function connectHost(): Promise<void> {
  host = await connectBridge();
}
