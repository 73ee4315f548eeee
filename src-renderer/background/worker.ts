import { wordsOf } from '../../src-core/input-error';
import { Queue } from '../../src-core/queue';
import { jobUnpacker } from './packed-job';
import { type TaskAnswer, type TaskCall, TASKS } from './tasks';

const unpack = jobUnpacker();
const queue = new Queue();

async function answer({ name, job, args }: TaskCall): Promise<TaskAnswer> {
  try {
    return { value: await Reflect.apply(TASKS[name], undefined, job ? [unpack(job), ...args] : args) };
  } catch (error) {
    return { error: wordsOf(error) };
  }
}

onmessage = ({ data }: MessageEvent<TaskCall>) => void queue.run(async () => postMessage(await answer(data)));
