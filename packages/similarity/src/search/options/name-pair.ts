import type { MaxCellsCause, Place } from '../../arguments/cells.js';

function nameOf({ argument, index }: Place): string {
  if (index !== undefined) return `${argument}[${index}]`;
  return argument === 'query' ? argument : `an item of ${argument}`;
}

/**
 * A scorer that stops at `maxCells` knows only the two lengths. This gives that error the places of
 * the two texts, in place of any that it had, and gives back any other error unchanged.
 */
export function namePair(error: unknown, first: Place, second: Place): unknown {
  if (!(error instanceof RangeError)) return error;
  const cause = error.cause as MaxCellsCause | undefined;
  if (cause?.code !== 'maxCells') return error;
  const prefixOf = (places: Place[]): string => `${places.map(nameOf).join(' and ')}: `;
  const problem = error.message.slice(cause.places ? prefixOf(cause.places).length : 0);
  const places = [first, second];
  return new RangeError(prefixOf(places) + problem, { cause: { ...cause, places } });
}

/** The same for a query and the choice at `index`. */
export function nameChoice(error: unknown, index: number): unknown {
  return namePair(error, { argument: 'query' }, { argument: 'choices', index });
}
