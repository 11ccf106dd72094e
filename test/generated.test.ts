import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { generated } from '../scripts/generated.js';
import { familyIndex, methodIndexes } from '../scripts/indexes.js';
import { packagePath } from '../src/formats/package-path.js';

describe('the files that derive from the declarations', () => {
  it('list the families as they are; if not, run npm run generate', async () => {
    for (const [path, content] of [...(await methodIndexes()), await familyIndex()])
      expect(readFileSync(packagePath(path), 'utf8'), path).to.equal(content);
  });

  for (const [folder, files] of Object.entries(generated)) {
    it(`are up to date in ${folder}; if not, run npm run generate`, () => {
      expect(readdirSync(packagePath(folder))).to.have.members([...files.keys()]);
      for (const [name, content] of files)
        expect(readFileSync(packagePath(folder, name), 'utf8'), name).to.equal(content);
    });
  }
});
