import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export function textAsFile(text: string, name = 'pasted.csv'): File {
  return new File([text], name);
}

function isInField({ target }: Event): boolean {
  return target instanceof Element && target.matches('textarea, input[type=text]');
}

export interface Intake {
  /** Whether the tool is showing. */
  active: boolean;
  /** Whether what misses every drop zone is meant for this list. */
  takesStrays: boolean;
  /** Whether a list is open, whose work a stray paste must not throw away. */
  occupied: boolean;
  onFile: (file: File) => void;
}

/**
 * Takes a file that is dropped anywhere on the page, since a drop that missed would leave the page,
 * and a file or rows pasted outside a field. Returns whether a file is being dragged.
 */
export function useIncomingFile(zone: RefObject<Element | null>, intake: Intake): boolean {
  const { active, takesStrays, occupied, onFile } = intake;
  const [dragging, setDragging] = useState(false);

  useEffect(() => {
    if (!active) return undefined;
    const controller = new AbortController();
    const options = { signal: controller.signal };

    const drag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const target = event.target instanceof Element && event.target.closest('.drop-zone');
      const isOurs = target ? target === zone.current : takesStrays;
      setDragging(isOurs && event.type === 'dragover');
      const file = event.dataTransfer.files.item(0);
      if (isOurs && event.type === 'drop' && file) onFile(file);
    };
    const paste = (event: ClipboardEvent): void => {
      if (occupied || !takesStrays || isInField(event) || !event.clipboardData) return;
      const text = event.clipboardData.getData('text/plain');
      // Excel copies a picture of the cells too, so text comes first. One line is a stray paste.
      const file = /[\r\n]/.test(text.trim())
        ? textAsFile(text)
        : event.clipboardData.files.item(0);
      if (file) onFile(file);
    };

    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, drag, options);
    }
    addEventListener('paste', paste, options);
    return () => controller.abort();
  }, [active, takesStrays, occupied, onFile]);

  return dragging;
}
