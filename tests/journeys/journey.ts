import { test } from 'vitest';
import type { AppOptions } from '../support/app';
import { meetApp, type Operator } from './operator';

/** A test with an app of its own. It fails too if the page throws or breaks its security policy. */
export function journey(name: string, run: (operator: Operator) => Promise<void>, options?: AppOptions) {
  test(name, async () => {
    const operator = await meetApp(options);
    try {
      await run(operator);
    } catch (error) {
      const shown = await operator.page.evaluate(() => document.body.innerText).catch(() => 'nothing');
      console.error(`The window showed: ${shown.replace(/\s*\n\s*/g, ' | ')}`);
      throw error;
    } finally {
      await operator.close();
    }
  });
}
