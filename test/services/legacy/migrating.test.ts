import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../../../services/index.js';
import { packagePath } from '../../../src/formats/package-path.js';

describe('the page on migrating', () => {
  const page = readFileSync(packagePath('docs/migrating.md'), 'utf8');
  const namesIn = (text: string) => Array.from(text.matchAll(/`([^`]+)`/g), ([, name]) => name);

  it('lists exactly the legacy services, and successors that exist', () => {
    const rows = (page.match(/^\| `-.*/gm) ?? []).map((row) => row.split('|').slice(1).map(namesIn));
    const listed = rows.flatMap(([[suffix], names]) => names.map((name) => name + suffix));
    expect(listed).to.have.members(catalogue.services.filter(({ legacy }) => legacy).map(({ name }) => name));
    for (const name of rows.flatMap(([, , successors]) => successors))
      expect(catalogue.get(name).legacy).to.equal(undefined);
  });
});
