import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type BrowserName = 'chromium' | 'firefox' | 'webkit';

interface Whereabouts {
  title: string;
  /** The environment variable that names the program, in place of a search of PATH. */
  variable: string;
  programs: string[];
  debianPackage: string;
}

const BROWSERS: Record<BrowserName, Whereabouts> = {
  chromium: {
    title: 'Chrome or Chromium',
    variable: 'CHROME_PATH',
    programs: [
      // Playwright's own choice when headless: it draws pages, and no toolbar or download pop-up.
      'chromium-headless-shell',
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      'chrome',
      'chrome.exe',
    ],
    debianPackage: 'chromium-headless-shell',
  },
  firefox: {
    title: 'Firefox',
    variable: 'FIREFOX_PATH',
    programs: ['firefox-esr', 'firefox', 'firefox.exe'],
    debianPackage: 'firefox-esr',
  },
  webkit: {
    title: 'WebKitWebDriver',
    variable: 'WEBKIT_DRIVER_PATH',
    programs: ['WebKitWebDriver'],
    debianPackage: 'webkit2gtk-driver xvfb',
  },
};

function findBrowser(name: BrowserName): string | undefined {
  const { variable, programs } = BROWSERS[name];
  const chosen = process.env[variable];
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`${variable} is ${chosen}, which does not exist`);
    return chosen;
  }
  const folders = (process.env.PATH ?? '').split(delimiter);
  return programs
    .flatMap((program) => folders.map((folder) => join(folder, program)))
    .find((path) => existsSync(path));
}

function howToInstall(name: BrowserName): string {
  const { title, variable, debianPackage } = BROWSERS[name];
  return (
    `No ${title} was found. Install it (on Debian: apt-get install ${debianPackage}), ` +
    `and put it on PATH or set ${variable} to its program.`
  );
}

/** The path of the browser's program. If there is none, the error says how to get it. */
export function browserPath(name: BrowserName): string {
  const path = findBrowser(name);
  if (path === undefined) throw new Error(howToInstall(name));
  return path;
}

/** For `describe.skipIf`. With no browser it says how to get one, or under REQUIRE_BROWSER throws. */
export function mustSkipBrowserTests(name: BrowserName = 'chromium'): boolean {
  if (findBrowser(name) !== undefined) return false;
  if (process.env.REQUIRE_BROWSER) throw new Error(howToInstall(name));
  // Not console.warn: vitest drops the console output of a file whose tests all skip.
  process.stderr.write(`Skipping what needs a browser. ${howToInstall(name)}\n`);
  return true;
}
