// Writes the lists of the families, the WSDLs and the service reference anew. A test fails while they are stale.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '../src/formats/package-path.js';
import { familyIndex, methodIndexes } from './indexes.js';

const write = ([path, content]: [string, string]): void => writeFileSync(packagePath(path), content);

(await methodIndexes()).forEach(write);
write(await familyIndex());

// The catalogue imports what was just written.
const { generated } = await import('./generated.js');
for (const [folder, files] of Object.entries(generated)) {
  rmSync(packagePath(folder), { recursive: true, force: true });
  mkdirSync(packagePath(folder), { recursive: true });
  for (const [name, content] of files) write([`${folder}/${name}`, content]);
}
