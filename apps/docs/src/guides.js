// The site's pages are the repository's own Markdown, copied with its links pointed at the site.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { marked } from 'marked';
import { readRemote } from '../../../scripts/packing/remote.js';
import { PAGES, ROOT } from './folders.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** A README is the index of its folder. */
const pageOf = (path) => path.replace(/README\.md$/, 'index.md');

function linksIn(tokens) {
  const links = [];
  marked.walkTokens(tokens, (token) => {
    const isLink = ['link', 'image'].includes(token.type);
    if (isLink && !/^(#|\w+:)/.test(token.href)) links.push(token);
  });
  return links;
}

/** The table under "Docs" in the root README, which has a row of links for each subject. */
export function readContents() {
  const tokens = marked.lexer(read('README.md'));
  const heading = tokens.findIndex(({ type, text }) => type === 'heading' && text === 'Docs');
  const { rows } = tokens.slice(heading).find(({ type }) => type === 'table');
  return rows.map(([subject, pages]) => ({
    text: subject.text,
    items: linksIn(pages.tokens).map(({ text, href }) => ({ text, link: `/${pageOf(href)}` })),
  }));
}

/** Copies the root README, and every page and image that can be reached from it. */
export function copyGuides() {
  const remote = readRemote();
  const paths = new Set(['README.md']);
  for (const path of paths) {
    let markdown = read(path);
    for (const { type, raw, text, href } of linksIn(marked.lexer(markdown))) {
      const [file, anchor] = href.split('#');
      const target = posix.join(posix.dirname(path), file);
      const [, reported] = /^packages\/([\w-]+)\/api\//.exec(target) ?? [];
      let link;
      if (type === 'image') {
        cpSync(join(ROOT, target), join(PAGES, target));
        continue;
      } else if (reported) {
        link = `[${text}](/reference/${reported}/index.md)`;
      } else if (target.endsWith('.md')) {
        paths.add(target);
        link = `[${text}](/${pageOf(target)}${anchor ? `#${anchor}` : ''})`;
      } else {
        // Source files are not on the site, and a clone with no remote has no address for them.
        link = remote ? `[${text}](${remote.address}/blob/${remote.commit}/${target})` : text;
      }
      markdown = markdown.replaceAll(raw, () => link);
    }
    const page = join(PAGES, pageOf(path));
    mkdirSync(dirname(page), { recursive: true });
    writeFileSync(page, markdown);
  }
}
