import { format } from 'prettier';
import type { Import } from './story.ts';

export const tidy = async (code: string) =>
  (await format(code, { parser: 'babel', singleQuote: true, printWidth: 80 })).trim();

/** A story's imports, with those from its own folder pointed at `entry`. */
export const importLines = (imports: Import[], entry: string) =>
  imports
    .map(({ name, from }) => `import { ${name} } from '${from.startsWith('.') ? entry : from}';`)
    .join('\n');
