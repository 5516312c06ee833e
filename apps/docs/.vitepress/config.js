import { defineConfig } from 'vitepress';
import { PAGES, SITE } from '../src/folders.js';
import { readContents } from '../src/guides.js';
import { readReferenceContents } from '../src/reference.js';

/** GitHub Pages serves a project under its name, as in `/stringent/`. */
const base = process.env.DOCS_BASE ?? '/';

/** As GitHub makes them, so that one link to a heading works in both places. */
function anchorOf(heading) {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

/** Gives each cell after a row's first the heading of its column, which narrow.css shows. */
function labelCells({ tokens }) {
  let headings = [];
  let column = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') headings = [];
    if (token.type === 'tr_open') column = 0;
    if (token.type === 'th_open') headings.push(tokens[index + 1].content.replaceAll('`', ''));
    if (token.type !== 'td_open') continue;
    const heading = headings[column++];
    if (heading && column > 1) token.attrSet('data-heading', heading);
  }
}

export default defineConfig({
  title: 'Stringent',
  description: 'Record matching, similarity, number formats, random text and password policies',
  base,
  srcDir: PAGES,
  outDir: SITE,
  head: [['link', { rel: 'icon', href: `${base}demo/icon.svg` }]],
  // Without this, every page holds a copy of the site's settings.
  metaChunk: true,
  markdown: {
    anchor: { slugify: anchorOf },
    // Braces at the end of a line are text, as on GitHub.
    attrs: { disable: true },
    config: (parser) => parser.core.ruler.push('label-cells', labelCells),
  },
  // The large chunk is the search index, which loads with the first search.
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: 'Guides', link: '/', activeMatch: '^/(?!reference/)' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      // The demo is a page of its own, which the site's router must leave to the browser.
      { text: 'Demo', link: '/demo/', target: '_self' },
    ],
    sidebar: { '/': readContents(), '/reference/': readReferenceContents() },
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: {
          searchOptions: {
            combineWith: 'AND',
            // A short word that is one letter off is another word: `weak` would find `leak`.
            fuzzy: (term) => term.length > 4 && 0.2,
            // Whoever searches for a job wants the top of its guide, and the reference after the guides.
            boostDocument: (id, _term, { titles }) =>
              (id.includes('/reference/') ? 0.3 : 1) * (titles.length === 0 ? 3 : 1),
          },
        },
      },
    },
  },
});
