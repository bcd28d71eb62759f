declare module '@custom-elements-manifest/analyzer' {
  import type { Package } from 'custom-elements-manifest';

  /** The analyzer's own copy of TypeScript, whose syntax trees differ from those of ours. */
  export const ts: {
    createSourceFile(name: string, text: string, target: number, parents: true): object;
  };

  export interface Plugin {
    name: string;
    packageLinkPhase?(params: { customElementsManifest: Package }): void;
  }

  export function create(options: { modules: object[]; plugins: Plugin[] }): Package;
}
