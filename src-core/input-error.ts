/** A fault in what the user supplied. Its message names the file or field, the cause and what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
