// The part of saxen that is used here. The package comes without types.
declare module 'saxen' {
  export class Parser {
    on(
      event: 'openTag',
      listener: (name: string, attributes: () => Record<string, string>) => void,
    ): this;
    on(event: 'closeTag' | 'text' | 'cdata', listener: (nameOrText: string) => void): this;
    /** Like `end`, it throws if the XML is not well formed. */
    write(xml: string): this;
    end(): void;
  }
}
