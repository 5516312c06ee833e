// Jaro for a text many times as long as the other, in a time that depends on the short one alone.
// Every window then starts at the start of the long text, so the nth occurrence of a symbol in the
// short text takes its nth in the long one, if that is within reach.
import { jaroFormula, matchReach } from './formula.js';

export interface PositionedText {
  readonly symbols: Int32Array;
  /** Where each symbol stands, in rising order. */
  readonly positions: ReadonlyMap<number, readonly number[]>;
}

export function withPositions(symbols: Int32Array): PositionedText {
  const positions = new Map<number, number[]>();
  for (let position = 0; position < symbols.length; position++) {
    const known = positions.get(symbols[position]);
    if (known) known.push(position);
    else positions.set(symbols[position], [position]);
  }
  return { symbols, positions };
}

/** Jaro's similarity, where `short` is less than half as long as `long`. */
export function jaroByPositions(short: Int32Array, long: PositionedText, halves: boolean): number {
  const reach = matchReach(short.length, long.symbols.length);
  const takenCounts = new Map<number, number>();
  const taken: number[] = [];
  const matched: number[] = [];
  for (let index = 0; index < short.length; index++) {
    const symbol = short[index];
    const count = takenCounts.get(symbol) ?? 0;
    const position = long.positions.get(symbol)?.at(count);
    if (position === undefined || position > index + reach) continue;
    takenCounts.set(symbol, count + 1);
    taken.push(position);
    matched.push(symbol);
  }
  taken.sort((one, other) => one - other);
  const outOfOrder = taken.filter((position, rank) => long.symbols[position] !== matched[rank]);
  return jaroFormula(taken.length, outOfOrder.length, short.length, long.symbols.length, halves);
}
