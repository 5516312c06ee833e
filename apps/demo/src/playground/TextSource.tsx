import { decode, isBinary } from '@stringent/tables';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { formatCount } from '../format.js';
import { messageOf } from '../attempt.js';
import { TextField } from '../ui/fields.js';
import { FileInput } from '../ui/FileInput.js';
import type { Binding } from '../ui/use-form.js';

/** The limit is the text area's, which takes seconds to lay out more. */
const MAX_MEGABYTES = 1;

async function readText(file: File): Promise<string> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) {
    throw new Error(`${file.name} is over ${formatCount(MAX_MEGABYTES)} MB. Open a part of it.`);
  }
  const { text } = decode(new Uint8Array(await file.arrayBuffer()));
  if (isBinary(text)) throw new Error(`${file.name} is not plain text. Paste its text instead.`);
  return text;
}

const LINE_END = /\r\n?|\n/g;

const LINE_END_HINTS: Record<string, string | undefined> = {
  '\r\n': 'Its lines end with CRLF, as on Windows.',
  '\r': 'Its lines end with CR.',
};

interface Props extends Binding<string> {
  label: string;
  hint?: string;
}

/** A text to type, paste or open. */
export function TextSource({ label, hint, value, onChange }: Props): VNode {
  const [error, setError] = useState<string>();
  const change = (text: string): void => {
    setError(undefined);
    onChange(text);
  };
  const open = (file: File): void => {
    readText(file).then(change, (reason: unknown) => setError(messageOf(reason)));
  };
  // A text area turns each line end into LF, so a file's own is put back after each keystroke.
  const lineEnd = value.match(LINE_END)?.[0] ?? '\n';
  // Text that replaces the whole file owes nothing to its line ends.
  const replacesAll = useRef(false);
  const noteSelection = ({ target }: Event): void => {
    const area = target as HTMLTextAreaElement;
    replacesAll.current = area.selectionEnd - area.selectionStart === area.value.length;
  };
  return (
    <div class="text-source" onBeforeInput={noteSelection}>
      <TextField
        label={label}
        rows={6}
        hint={LINE_END_HINTS[lineEnd] ?? hint}
        error={error}
        value={value.replace(LINE_END, '\n')}
        onChange={(text) => change(replacesAll.current ? text : text.replace(LINE_END, lineEnd))}
      />
      <FileInput aria-label={`Open a file as the ${label.toLowerCase()}`} onFile={open} />
    </div>
  );
}
