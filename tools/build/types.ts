// Writes the declarations and the manifest, which share one TypeScript program.
import { join } from 'node:path';
import { write } from '../files.ts';
import { createManifest } from '../manifest/create.ts';
import { library } from '../paths.ts';
import { libraryProgram } from '../program.ts';
import { buildDeclarations } from './declarations.ts';

const program = libraryProgram();
buildDeclarations(program);
write(
  join(library, 'custom-elements.json'),
  `${JSON.stringify(createManifest(program), null, 1)}\n`,
);
