// HTTP to the browser front. Addresses are relative, so each carries the launch token in the page's own.
import type { HostEvent, HostInfo } from '../../src-core/bridge';
import { PAGE_HEADER, type StreamMessage, unwrapReply } from '../../src-core/bridge-wire';
import { InputError } from '../../src-core/input-error';
import { Queue } from '../../src-core/queue';

const HOST_GONE = 'Nestwright has stopped running. Start it again, and it will bring back your job.';

export interface Link {
  info: HostInfo;
  call(name: string, args: unknown[]): Promise<unknown>;
}

export async function openLink(emit: (event: HostEvent) => void): Promise<Link> {
  const headers = { [PAGE_HEADER]: crypto.randomUUID() };
  async function post(address: string, body?: string): Promise<Response> {
    // Under the page's "no-referrer" policy, some browsers would send the Origin as "null".
    const options = { method: 'POST', headers, body, referrerPolicy: 'strict-origin' } as const;
    const response = await fetch(address, options).catch(() => Promise.reject(new InputError(HOST_GONE)));
    if (!response.ok) throw new InputError(await response.text());
    return response;
  }

  const messages = readMessages(await post('events'));
  const { value: hello } = await messages.next();
  if (hello?.type !== 'hello') throw new InputError(HOST_GONE);
  void forward(messages, emit);

  // Requests sent side by side could overtake each other, and a Stop arrive before its Nest.
  const queue = new Queue();
  return {
    info: hello.info,
    async call(name, args) {
      // What IPC would refuse, such as a Svelte state proxy, must fail here too.
      const body = JSON.stringify(structuredClone(args));
      return queue.run(async () => unwrapReply(await (await post(`call/${name}`, body)).json()));
    },
  };
}

async function forward(messages: AsyncIterable<StreamMessage>, emit: (event: HostEvent) => void): Promise<void> {
  for await (const message of messages) {
    // A task of its own, so that a listener that throws does not end the stream.
    if (message.type !== 'hello') queueMicrotask(() => emit(message));
    if (message.type === 'disconnected') return;
  }
  emit({ type: 'disconnected', message: HOST_GONE });
}

/** Ends when the stream ends or breaks. */
async function* readMessages({ body }: Response): AsyncGenerator<StreamMessage, undefined> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const chunk = (await reader?.read().catch(() => null))?.value;
    if (chunk === undefined) return;
    const lines = chunk.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}
