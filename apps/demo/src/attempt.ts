export interface Outcome<Value> {
  value?: Value;
  error?: string;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Calls a function that may refuse its input, so that its message can be shown beside the field. */
export function attempt<Value>(action: () => Value): Outcome<Value> {
  try {
    return { value: action() };
  } catch (error) {
    return { error: messageOf(error) };
  }
}
