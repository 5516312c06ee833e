import { resolve } from 'node:path';

export const ROOT = resolve(import.meta.dirname, '../../..');
export const APP = resolve(import.meta.dirname, '..');
/** The Markdown that VitePress reads. Each build makes it anew. */
export const PAGES = resolve(APP, 'generated');
export const SITE = resolve(APP, 'dist');
