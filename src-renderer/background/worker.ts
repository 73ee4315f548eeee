import { type TaskAnswer, type TaskCall, TASKS } from './tasks';

function answer({ name, args }: TaskCall): TaskAnswer {
  try {
    return { value: Reflect.apply(TASKS[name], undefined, args) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

onmessage = ({ data }: MessageEvent<TaskCall>) => postMessage(answer(data));
