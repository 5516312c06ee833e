// A check character that catches every wrong character and every swap of two neighbours (Gumm,
// "A new class of check-digit methods for arbitrary number systems", 1985). Characters are numbers
// below the alphabet's size. Issued codes rest on these steps, so they can never change; they are
// written out in docs/vouchers-and-codes.md.

function modulo(value: number, size: number): number {
  return ((value % size) + size) % size;
}

/** A sum with the weights 2, 4, 8… from the right. An odd size has no factor in common with them. */
function checkOdd(values: readonly number[], size: number): number {
  const sum = values.reduce((total, value) => (2 * (total + value)) % size, 0);
  return modulo(-sum, size);
}

/** The same for a size of 2ᵏ, with bits as polynomials modulo xᵏ + x + 1. A size of 1 gives 0. */
function checkPowerOfTwo(values: readonly number[], size: number): number {
  return values.reduce((total, value) => {
    const doubled = 2 * (total ^ value);
    return doubled < size ? doubled : (doubled - size) ^ 0b11;
  }, 0);
}

/**
 * No weighted sum catches every swap if the size is twice an odd number, as 10 is. So an even value
 * stands for a rotation of a polygon and an odd one for a reflection, whose order matters. The check
 * is the move that undoes them all.
 */
function checkDihedral(values: readonly number[], corners: number): number {
  let direction = 1;
  let angle = 0;
  values.forEach((value, index) => {
    const distance = values.length - index;
    const isReflection = value % 2 === 1;
    const half = Math.floor(value / 2);
    const rotation = distance % 2 === 0 ? half : -half;
    angle = (angle + direction * (isReflection ? half + distance : rotation)) % corners;
    if (isReflection) direction = -direction;
  });
  return 2 * modulo(-direction * angle, corners) + (direction < 0 ? 1 : 0);
}

/** The value that ends a code with these values, for an alphabet of 3 or more characters. */
export function checkValue(values: readonly number[], size: number): number {
  // The lowest set bit is the greatest power of two that divides the size.
  const power = size & -size;
  const odd = size / power;
  if (power === 2) return checkDihedral(values, odd);
  const quotients = values.map((value) => Math.floor(value / power));
  const remainders = values.map((value) => value % power);
  return power * checkOdd(quotients, odd) + checkPowerOfTwo(remainders, power);
}
