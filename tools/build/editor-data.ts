import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import type { Package } from 'custom-elements-manifest';
import { lib } from './lib.ts';

/** Writes `lib/editors/`: completions and documentation for VS Code and JetBrains editors. */
export function buildEditorData(manifest: Package) {
  const options = { outdir: join(lib, 'editors'), hideLogs: true };
  mkdirSync(options.outdir, { recursive: true });
  // Their type says that every declaration is an element, as each of ours is.
  const copy = () => structuredClone(manifest) as Parameters<typeof generateJetBrainsWebTypes>[0];
  generateVsCodeCustomElementData(copy(), options);
  generateJetBrainsWebTypes(copy(), { ...options, packageJson: false });
}
