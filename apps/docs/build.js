// Builds the site into dist/. The packages and the demo must be built first.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vitepress';
import { APP, PAGES, ROOT } from './src/folders.js';
import { copyGuides } from './src/guides.js';
import { writeReference } from './src/reference.js';

rmSync(PAGES, { recursive: true, force: true });
copyGuides();
await writeReference();
cpSync(join(ROOT, 'apps/demo/dist'), join(PAGES, 'public/demo'), { recursive: true });
await build(APP);
