// Renders icon.svg as resources/icon.png, from which electron-builder makes each system's icon. Run it after a change.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from './chromium.mjs';
import { ROOT } from './project.mjs';

const browser = await chromium.launch({ executablePath: (await findChromium()) ?? undefined });
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } });
await page.setContent(`<body style="margin: 0">${readFileSync(join(ROOT, 'build', 'icon.svg'), 'utf8')}`);
await page.screenshot({ path: join(ROOT, 'resources', 'icon.png'), omitBackground: true });
await browser.close();
