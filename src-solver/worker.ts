// The entry of a worker thread.
import { BroadcastChannel, type MessagePort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Assignment, ThreadMessage } from './run/messages';
import { runThread } from './run/thread';

const assignment = workerData as Assignment;
const channel = new BroadcastChannel(assignment.channel);

runThread(assignment, {
  send: (message) => channel.postMessage(message),
  // The search never yields to the event loop, so it polls for messages. Node takes a channel here, though its types do not.
  receive: () => receiveMessageOnPort(channel as unknown as MessagePort)?.message as ThreadMessage | undefined,
});
channel.close();
