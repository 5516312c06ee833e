/** What a kernel gives for a pair that it leaves to a more general one. */
export const DECLINED = -1;
