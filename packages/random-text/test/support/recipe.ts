// The manual's account of what a seed gives, followed to the letter and with no care for speed.
// It shares no code with the package, and its ChaCha20 is OpenSSL's.
import { createCipheriv } from 'node:crypto';
import { allStrings, type Limits } from './brute-force.js';

function keyStream(key: Buffer, nonce: number) {
  const counterAndNonce = Buffer.alloc(16);
  counterAndNonce.writeUInt32LE(nonce, 8);
  const cipher = createCipheriv('chacha20', key, counterAndNonce);
  return (count: number) => cipher.update(Buffer.alloc(count));
}

export function followRecipe(seed: string | number) {
  let key = Buffer.alloc(32);
  for (const unit of String(seed).split('')) key = keyStream(key, unit.charCodeAt(0) + 1)(32);
  const bytes = keyStream(key, 0);

  function below(bound: number) {
    const divisor = BigInt(bound);
    let width = 1;
    while (256n ** BigInt(width) <= divisor) width++;
    for (;;) {
      const value = BigInt(`0x${bytes(width).toString('hex')}`);
      if ((value / divisor + 1n) * divisor < 256n ** BigInt(width)) return Number(value % divisor);
    }
  }

  function shuffled<Item>(items: Item[]) {
    const copy = [...items];
    for (let last = copy.length - 1; last >= 1; last--) {
      const other = below(last + 1);
      [copy[last], copy[other]] = [copy[other], copy[last]];
    }
    return copy;
  }

  function pick(alphabet: string[], count: number) {
    return Array.from({ length: count }, () => alphabet[below(alphabet.length)]);
  }

  function text(characters: string, min: number, max: number, require: Limits[] = []) {
    const codeOf = (character) => character.codePointAt(0);
    const alphabet = [...new Set(characters)].sort((a, b) => codeOf(a) - codeOf(b));
    const length = min === max ? min : min + below(max - min + 1);
    if (require.length === 0) return pick(alphabet, length).join('');

    const numberOf = (character) =>
      require.reduce(
        (sum, limits, index) => sum + (limits.characters.includes(character) ? 2 ** index : 0),
        0,
      );
    const groups = [...new Set(alphabet.map(numberOf))]
      .sort((a, b) => b - a)
      .map((number) => alphabet.filter((character) => numberOf(character) === number));
    const sorted = allStrings(characters, length, require)
      .map((one) => groups.map((group) => [...one].filter((each) => group.includes(each)).length))
      .sort((a, b) => a.map((count, index) => count - b[index]).find(Boolean) ?? 0);
    const counts = sorted[below(sorted.length)];
    return shuffled(groups.flatMap((group, index) => pick(group, counts[index]))).join('');
  }

  return { bytes, below, shuffled, text };
}
