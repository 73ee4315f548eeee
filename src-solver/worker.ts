// The entry of a worker thread.
import { once } from 'node:events';
import { BroadcastChannel, type MessagePort, parentPort, receiveMessageOnPort } from 'node:worker_threads';
import { runThreadWithBlocks } from './blocks/block-search';
import type { Assignment, ThreadMessage } from './run/messages';

const [assignment] = (await once(parentPort as MessagePort, 'message')) as [Assignment];
const channel = new BroadcastChannel(assignment.channel);

runThreadWithBlocks(assignment, {
  send: (message) => channel.postMessage(message),
  // The search never yields to the event loop, so it polls for messages. Node takes a channel here, though its types do not.
  receive: () => receiveMessageOnPort(channel as unknown as MessagePort)?.message as ThreadMessage | undefined,
});
channel.close();
