/** The package has no types. These are the members that are used. */
declare module 'saxen' {
  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string> | false) => void): void;
    on(event: 'closeTag' | 'text' | 'cdata', listener: (text: string) => void): void;
    on(event: 'error', listener: (error: Error) => void): void;
    write(xml: string): void;
    end(): void;
  }
}
