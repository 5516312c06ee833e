export function sigmoid(logOdds: number): number {
  return 1 / (1 + Math.exp(-logOdds));
}

export function logit(probability: number): number {
  return Math.log(probability / (1 - probability));
}

/** One labelled pair, as a step of logistic regression sees it. */
export interface Example {
  readonly values: ArrayLike<number>;
  /** The label less the probability under the present weights. */
  readonly error: number;
  readonly curvature: number;
}

/** One step of Newton's method for ridge logistic regression. A penalty pulls its weight to 0. */
export function improveWeights(
  weights: readonly number[],
  examples: Iterable<Example>,
  penalties: readonly number[],
): number[] {
  const size = weights.length;
  // Each equation is a row of the Hessian, with the gradient in its last place.
  const equations = weights.map((weight, row) => {
    const equation = new Float64Array(size + 1);
    equation[row] = penalties[row];
    equation[size] = -penalties[row] * weight;
    return equation;
  });
  for (const { values, error, curvature } of examples) {
    for (let row = 0; row < size; row++) {
      const equation = equations[row];
      const scaled = curvature * values[row];
      for (let column = 0; column < size; column++) equation[column] += scaled * values[column];
      equation[size] += error * values[row];
    }
  }
  // The penalties make the Hessian positive definite, so elimination needs no pivoting.
  equations.forEach((pivot, row) => {
    for (const equation of equations) {
      if (equation === pivot) continue;
      const factor = equation[row] / pivot[row];
      for (let column = row; column <= size; column++) equation[column] -= factor * pivot[column];
    }
  });
  return weights.map((weight, row) => weight + equations[row][size] / equations[row][row]);
}
