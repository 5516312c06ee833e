import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Button } from '../ui/Button.js';
import { Scroller } from '../ui/Scroller.js';

/** Strings, comments and keywords. As a group, it makes `split` give them at the odd places. */
const TOKEN =
  /('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*|\b(?:import|from|const|for|of|new)\b)/;

function kindOf(token: string): string {
  if (token.startsWith('//')) return 'comment';
  return /^['"]/.test(token) ? 'string' : 'keyword';
}

/** Colouring a longer statement, such as a whole list, would take an element for every line. */
const LONGEST_COLOURED = 20_000;

function Statement({ code }: { code: string }): VNode {
  return useMemo(() => {
    const pieces = code.length > LONGEST_COLOURED ? [code] : code.split(TOKEN);
    return (
      <span class="statement">
        {pieces.map((text, index) => (index % 2 ? <span class={kindOf(text)}>{text}</span> : text))}
      </span>
    );
  }, [code]);
}

export function CodeBlock({ lines }: { lines: readonly string[] }): VNode {
  const code = lines.join('\n');
  const [copied, setCopied] = useState<{ code: string; words: string }>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(code);
      setCopied({ code, words: 'Copied' });
    } catch {
      setCopied({ code, words: 'Not allowed: select the code to copy it' });
    }
  };
  return (
    <div class="code-block">
      <div class="spread">
        <h3>Code</h3>
        <Button kind="small" onClick={() => void copy()}>
          {copied?.code === code ? copied.words : 'Copy'}
        </Button>
      </div>
      <Scroller label="Code">
        <pre>
          {lines.map((line, index) => (
            <Statement code={index < lines.length - 1 ? `${line}\n` : line} />
          ))}
        </pre>
      </Scroller>
    </div>
  );
}
