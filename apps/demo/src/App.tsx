import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { findPanel, Playground } from './playground/Playground.js';
import { CleanTool } from './tool/CleanTool.js';
import { MatchTool } from './tool/MatchTool.js';
import { Question, type Asking } from './ui/Question.js';
import { useRepeatGuard } from './ui/use-guards.js';

const TOOLS = [
  { href: '#', title: 'Clean a list', Body: CleanTool },
  { href: '#match', title: 'Match two lists', Body: MatchTool },
];

function useHash(): string {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener('hashchange', update);
    return () => removeEventListener('hashchange', update);
  }, []);
  return hash;
}

export function App(): VNode {
  const hash = useHash();
  const panel = findPanel(hash.slice(1));
  const current = panel ? undefined : (TOOLS.find(({ href }) => href === hash) ?? TOOLS[0]);
  // A tool is hidden rather than removed, so that a look at another loses no work.
  const visited = useRef(new Set<(typeof TOOLS)[number]>()).current;
  if (current) visited.add(current);
  const [asking, ask] = useState<Asking>();
  useRepeatGuard();
  return (
    <>
      <header class="masthead">
        <div class="page spread">
          <span class="brand">
            <img src="icon.svg" alt="" width={26} height={26} />
            Stringent
          </span>
          <nav aria-label="Main">
            {TOOLS.map((tool) => (
              <a key={tool.href} href={tool.href} aria-current={tool === current && 'page'}>
                {tool.title}
              </a>
            ))}
            <a href="#compare" aria-current={panel !== undefined && 'page'}>
              Playground
            </a>
          </nav>
        </div>
      </header>
      <main class="page">
        {[...visited].map((tool) => (
          <div key={tool.href} class="stack steps" hidden={tool !== current}>
            <tool.Body active={tool === current && !asking} ask={ask} />
          </div>
        ))}
        <Playground current={panel} />
        {asking && <Question asking={asking} onClose={() => ask(undefined)} />}
      </main>
      <footer class="page hint">
        Made with @stringent/record-match, similarity, password-policy, random-text and
        double-format. This page sends nothing anywhere.
      </footer>
    </>
  );
}
