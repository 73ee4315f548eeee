import { chromium, type Page } from 'playwright-core';
import { findChromium } from '../../build/chromium.mjs';

export async function launchChromium() {
  const executablePath = await findChromium();
  if (!executablePath) throw new Error('No Chromium was found. `npm test` installs one.');
  return chromium.launch({ executablePath, args: ['--disable-quic'] });
}

/** Collects what no page of the app may do: throw, break the security policy, or ask anyone but its host. */
export async function watchForFaults(page: Page, isOwn: (url: string) => boolean) {
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(`Page error: ${error.stack ?? error.message}`));
  page.on('request', (request) => {
    if (!/^(blob|data):/.test(request.url()) && !isOwn(request.url())) faults.push(`Request: ${request.url()}`);
  });
  await page.exposeFunction('reportViolation', (text: string) => faults.push(`CSP violation: ${text}`));
  await page.addInitScript(`addEventListener('securitypolicyviolation', (event) =>
    reportViolation([event.violatedDirective, event.blockedURI, event.sourceFile, event.lineNumber].join(' ')))`);
  return faults;
}
