declare module 'rockyou' {
  /** The commonest passwords of the RockYou leak, which this percentage of its accounts used. */
  export default function rockyou(percent: number): Set<string>;
}
