import { messageOf } from '../../src-core/input-error';
import { jobUnpacker } from './job-parcel';
import { type TaskAnswer, type TaskCall, TASKS } from './tasks';

const unpack = jobUnpacker();

function answer({ name, parcel, args }: TaskCall): TaskAnswer {
  try {
    return { value: Reflect.apply(TASKS[name], undefined, parcel ? [unpack(parcel), ...args] : args) };
  } catch (error) {
    return { error: messageOf(error) };
  }
}

onmessage = ({ data }: MessageEvent<TaskCall>) => postMessage(answer(data));
