import { parse, type Node, type ValueNode } from '@humanwhocodes/momoa';
import type { PolicySpec } from '@stringent/password-policy';
import type { PolicyChoice } from './policy-choice.js';

/** A part of what the user wrote, and where it starts. Lines and columns count from 1. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly text: string;
}

/** A policy as the user's own statements: the properties of `passwordrules`, or the rules of JSON. */
export interface Statements {
  readonly places: readonly Place[];
  /** The same choice with only some of its statements. */
  only(kept: readonly Place[]): PolicyChoice;
}

/** Up to a semicolon that is not within brackets. */
const PROPERTY = /(?=[^\s;])(?:\[[^\]]*\]\]?|[^;])+/g;

export function placeOf(text: string, start: number, end: number): Place {
  const before = text.slice(0, start).split(/\r\n?|\n/);
  const column = before[before.length - 1].length + 1;
  return { line: before.length, column, text: text.slice(start, end).trim() };
}

function placeOfNode(json: string, { loc }: Node): Place {
  return placeOf(json, loc.start.offset, loc.end.offset);
}

function childOf(node: ValueNode, key: string): ValueNode | undefined {
  if (node.type === 'Array') return node.elements.at(Number(key))?.value;
  if (node.type !== 'Object') return undefined;
  return node.members.findLast(({ name }) => name.type === 'String' && name.value === key)?.value;
}

/** The value at a path such as `rules[2].min`, or else the nearest one that holds it. */
export function placeOfPath(json: string, path: string): Place {
  let node = parse(json).body;
  for (const key of path.match(/\w+/g) ?? []) {
    const child = childOf(node, key);
    if (!child) break;
    node = child;
  }
  return placeOfNode(json, node);
}

/** Where the text stops being JSON, with the rest of that line, or `undefined` if it is JSON. */
export function placeOfBrokenJson(json: string): Place | undefined {
  if (succeeds(() => JSON.parse(json))) return undefined;
  let start = json.length;
  try {
    // The parser misplaces an early end, so it is given a stray character to stop at.
    parse(`${json}\n?`);
  } catch (error) {
    start = Math.min(start, (error as { offset?: number }).offset ?? start);
  }
  return placeOf(json, start, start + json.slice(start).search(/[\r\n]|$/));
}

function succeeds(action: () => unknown): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** JSON must be a valid policy by this point. A preset has no statements of the user's. */
export function readStatements(choice: PolicyChoice): Statements {
  const { source, rules, json } = choice;
  if (source === 'preset') return { places: [], only: () => choice };
  if (source === 'rules') {
    return {
      places: Array.from(rules.matchAll(PROPERTY), ({ 0: text, index }) =>
        placeOf(rules, index, index + text.length),
      ),
      only: (kept) => ({ ...choice, rules: kept.map(({ text }) => text).join('; ') }),
    };
  }
  const list = childOf(parse(json).body, 'rules');
  const spec = JSON.parse(json) as PolicySpec;
  return {
    places: list?.type === 'Array' ? list.elements.map((rule) => placeOfNode(json, rule)) : [],
    only(kept) {
      const own = kept.map(({ text }): unknown => JSON.parse(text));
      return { ...choice, json: JSON.stringify({ ...spec, rules: own }) };
    },
  };
}
