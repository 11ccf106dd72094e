// Writes the WSDLs and the service reference anew. A test fails while they are stale.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { packagePath } from '../src/formats/package-path.js';
import { generated } from './generated.js';

for (const [folder, files] of Object.entries(generated)) {
  rmSync(packagePath(folder), { recursive: true, force: true });
  mkdirSync(packagePath(folder), { recursive: true });
  for (const [name, content] of files) writeFileSync(packagePath(folder, name), content);
}
