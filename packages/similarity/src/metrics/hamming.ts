import { longerLength, unsharedOfLonger, type Metric } from '../kernels/metric.js';

export const HAMMING: Metric = {
  leastDistance: unsharedOfLonger,
  greatestDistance: longerLength,
  substitutes: true,
  transposes: false,
  kernels: undefined,
};
