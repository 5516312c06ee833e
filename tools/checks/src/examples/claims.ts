import assert from 'node:assert/strict';

const more = Symbol('more');

export interface Claims {
  more: symbol;
  /** The places of the claims that were reached and held. */
  held: Set<number>;
  /** The real values behind the claims of equality. */
  results: unknown[];
  equals(index: number, actual: unknown, shown: unknown): void;
  resembles(index: number, actual: unknown, shown: unknown): void;
  throws(index: number, error: unknown, shown: string): void;
}

function isRecord(value: unknown): value is Record<PropertyKey, unknown> {
  return Object.prototype.toString.call(value) === '[object Object]';
}

/** What an example shows, with each `...` filled in from the real value. */
function complete(shown: unknown, actual: unknown): unknown {
  if (Array.isArray(shown) && Array.isArray(actual)) {
    return shown.flatMap((item, index): unknown[] =>
      item === more ? actual.slice(index) : [complete(item, actual[index])],
    );
  }
  if (isRecord(shown) && isRecord(actual)) {
    const entries = Object.keys(shown).map((key) => [key, complete(shown[key], actual[key])]);
    return { ...(more in shown && actual), ...Object.fromEntries(entries) };
  }
  return shown;
}

/** The checks that an instrumented example calls. */
export function createClaims(): Claims {
  const held = new Set<number>();
  const results: unknown[] = [];
  return {
    more,
    held,
    results,
    equals(index, actual, shown) {
      assert.deepEqual(actual, complete(shown, actual));
      results.push(actual);
      held.add(index);
    },
    resembles(index, actual, shown) {
      assert.equal(typeof actual, typeof shown);
      held.add(index);
    },
    throws(index, error, shown) {
      assert.ok(error instanceof Error, `expected ${shown}, but nothing was thrown`);
      const start = shown.replace(/\s*\n\s*/g, ' ').replace(/\s*(…|\.\.\.)$/, '');
      assert.equal(String(error).slice(0, start.length), start);
      held.add(index);
    },
  };
}
