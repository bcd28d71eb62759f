/** The style sheets that each library asks a page to load. They count in neither time nor bytes. */
export const sheets: Record<string, string> = {
  'Web Awesome': '@awesome.me/webawesome/dist/styles/themes/default.css',
  Shoelace: '@shoelace-style/shoelace/dist/themes/light.css',
};

export const OURS = 'HelixUI';
/** Floors to compare with, which don't count as peers. */
export const BASELINES = ['Native', 'Bare Lit', 'Markup only'];

export interface Contender {
  /** The modules that define its elements. */
  imports: string[];
  /** The markup of one instance. */
  markup: (index: number) => string;
  /**
   * Timed with the markup, for data that goes in through properties. It runs in the page, so it
   * can use nothing from outside itself.
   */
  fill?: (container: HTMLElement) => void;
}

/** The default export of each file in `workloads/`. */
export interface Workload {
  name: string;
  count: number;
  contenders: Record<string, Contender>;
}
