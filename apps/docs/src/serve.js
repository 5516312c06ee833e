import { preview } from 'vite';
import { APP } from './folders.js';

/** Serves the built site on loopback. Vite moves on to the next port while one is busy. */
export function serveSite(port) {
  return preview({
    root: APP,
    base: process.env.DOCS_BASE ?? '/',
    appType: 'mpa',
    preview: { host: '127.0.0.1', port },
  });
}
