import { Parser } from 'saxen';
import { findUtf16 } from '../csv/decode.js';
import type { Part } from './archive.js';

export type Attributes = Partial<Record<string, string>>;

/** Names come without their namespace's prefix, and attributes with their entities undecoded. */
export interface XmlReader {
  open: (name: string, attributes: () => Attributes) => void;
  text?: (text: string) => void;
  close?: (name: string) => void;
  /** Lets the reading end before the part does. */
  hasEnough?: () => boolean;
}

const ENTITIES: Partial<Record<string, string>> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** XML cannot hold these characters, and an underscore must not seem to start one's escape. */
const UNWRITABLE = /(?![\t\n\r\x7f-\x9f])[\p{Cc}\p{Cs}\ufffe\uffff]|_(?=x[\da-f]{4}[_\p{C}])/giu;

/** saxen has a decoder too, but it garbles a reference to a character past U+FFFF. */
export function decodeEntities(text = ''): string {
  if (!text.includes('&')) return text;
  return text.replace(
    /&(?:#(\d+|x[\da-fA-F]+)|(amp|lt|gt|quot|apos));/g,
    (_, code: string, name: string) => ENTITIES[name] ?? String.fromCodePoint(Number(`0${code}`)),
  );
}

/** In a workbook's text, `_x000D_` stands for the character with that code. */
export function unescapeText(text: string): string {
  if (!text.includes('_x')) return text;
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
}

/** Text as a workbook holds it, in an element or an attribute. */
export function escapeText(text: string): string {
  const hexOf = (unit: string): string => unit.charCodeAt(0).toString(16).toUpperCase();
  return text
    .replace(UNWRITABLE, (unit) => `_x${hexOf(unit).padStart(4, '0')}_`)
    .replace(/[&<>"\r]/g, (unit) => `&#${unit.charCodeAt(0)};`);
}

export const isTrue = (attribute?: string): boolean => attribute === '1' || attribute === 'true';

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** XML reads each line end as a line feed, unless it is written as a reference. */
const normalizeLines = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

export function readXml(part: Part, { open, text, close, hasEnough }: XmlReader): void {
  const parser = new Parser()
    .on('openTag', (name, attributes) => open(withoutPrefix(name), attributes))
    .on('text', (raw) => text?.(decodeEntities(normalizeLines(raw))))
    .on('cdata', (raw) => text?.(normalizeLines(raw)))
    .on('closeTag', (name) => close?.(withoutPrefix(name)));
  let decoder: TextDecoder | undefined;
  for (const piece of part.unpack()) {
    decoder ??= new TextDecoder(findUtf16(piece), { fatal: true });
    parser.write(decoder.decode(piece, { stream: true }));
    if (hasEnough?.()) return;
  }
  parser.end();
}

/** The name and attributes of each element of a small part, in order. */
export function listElements(part: Part | undefined): [string, Attributes][] {
  const elements: [string, Attributes][] = [];
  if (part) readXml(part, { open: (name, attributes) => elements.push([name, attributes()]) });
  return elements;
}

/** Gathers the text of one string or value, from all its runs but without its phonetic guide. */
export function createTextReader(): Required<Omit<XmlReader, 'hasEnough'>> & {
  take: () => string;
} {
  let gathered = '';
  let run: string | undefined;
  let isPhonetic = false;
  return {
    open(name) {
      if (name === 'rPh') isPhonetic = true;
      else if (name === 'v' || (name === 't' && !isPhonetic)) run = '';
    },
    text(text) {
      if (run !== undefined) run += text;
    },
    close(name) {
      if (name === 'rPh') isPhonetic = false;
      if (run !== undefined) gathered += unescapeText(run);
      run = undefined;
    },
    take() {
      const text = gathered;
      gathered = '';
      return text;
    },
  };
}
