import { chromium, type Browser } from 'playwright-core';
import { browserPath } from './find-browser.js';

/** Chromium reads only the last list of these, so this one repeats what we need of Playwright's. */
const DISABLED_FEATURES = [
  // Each window would render the address bar's pop-ups, which costs more than most pages do.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // These call home.
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  'Translate',
  // These upset a driver.
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
];

/** Starts the machine's Chrome or Chromium, headless and with its own background traffic off. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: browserPath('chromium'),
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${DISABLED_FEATURES.join()}`,
      '--disable-gpu',
      '--disable-quic',
      '--disable-sync',
      '--no-first-run',
    ],
  });
}

export async function evaluateInChromium(url: string, expression: string): Promise<unknown> {
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(url, { timeout: 0 });
    return await page.evaluate(expression);
  } finally {
    await browser.close();
  }
}
