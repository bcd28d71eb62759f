export type Props = Record<string, unknown>;

export type ElementClass = (new () => HTMLElement) & {
  prototype: HTMLElement;
  elementProperties: Map<PropertyKey, { attribute?: boolean | string }>;
};

/** What the build reads from the manifest for one element. */
export interface Definition {
  tagName: string;
  displayName: string;
  /** The event of each handler prop. */
  events: Record<string, string>;
  /** The boolean properties whose attribute must say "false" to turn them off. */
  onByDefault: string[];
}
