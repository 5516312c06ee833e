import { serveSite } from './src/serve.js';

const server = await serveSite(Number(process.env.PORT || 4174));
console.log(`The manual is at ${server.resolvedUrls.local[0]} (Ctrl+C stops it)`);
