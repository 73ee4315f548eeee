// Makes the pictures in docs/images from the running app: `npm run screenshots`.
// Given a folder, it saves every screen in both themes there instead.
import { join } from 'node:path';
import { ROOT } from '../../build/project.mjs';
import { meetApp } from './operator';
import { tour } from './tour';

const IN_DOCS = ['window', 'review', 'cut'];
const SEARCH_MS = 20_000;
const NOTICES_FADE_MS = 7000;

const [folder] = process.argv.slice(2);
const app = await meetApp();
const { page } = app;

async function look(screen: string) {
  await page.mouse.move(0, 0);
  await page.evaluate('document.activeElement.blur()');
  if (!folder && IN_DOCS.includes(screen)) {
    await page.waitForTimeout(NOTICES_FADE_MS);
    await (screen === 'review' ? app.dialog : page).screenshot({ path: join(ROOT, 'docs', 'images', `${screen}.png`) });
  }
  for (const colorScheme of folder ? (['dark', 'light'] as const) : []) {
    await page.emulateMedia({ colorScheme });
    await page.waitForTimeout(400);
    await page.screenshot({ path: join(folder, `${screen}-${colorScheme}.png`) });
  }
}

try {
  await tour(app, look, async (meanwhile) => {
    await page.waitForTimeout(folder ? 0 : SEARCH_MS);
    await app.stopAtFirstLayout(meanwhile);
  });
} finally {
  await app.close();
}
