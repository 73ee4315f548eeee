import { type Message, messageText } from './message';

/** A fault in what the user supplied. Its message names the file or field, the cause and what to do. */
export class InputError extends Error {
  override readonly name = 'InputError';

  /** `message` is the same words in millimetres. */
  constructor(
    readonly words: Message,
    options?: ErrorOptions,
  ) {
    super(messageText(words), options);
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** As `messageOf`, with the lengths still numbers. */
export function wordsOf(error: unknown): Message {
  return error instanceof InputError ? error.words : messageOf(error);
}
