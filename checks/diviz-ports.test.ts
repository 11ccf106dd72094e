// Needs: ../shared
import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { inputsOf } from '../src/engine/service.js';

const published = JSON.parse(readFileSync('../shared/diviz/ports.json', 'utf8'));

describe("what the declarations know of diviz's descriptors", () => {
  for (const service of catalogue.services.filter(({ name }) => name in published)) {
    const editions = service.legacy.diviz;

    it(`has the ids and forms of ${service.name}`, () => {
      const facts = ({ versions, xmcda, ports = {}, forms = {}, fileByDefault = [] }) =>
        JSON.parse(JSON.stringify({ versions, xmcda, ports, forms, fileByDefault: fileByDefault.toSorted() }));
      const declared = editions.map((one) => facts({ ...one, ports: { ...one.inputs, ...one.outputs } }));
      expect(declared).to.deep.equal(published[service.name].map(facts));
    });

    it(`names ports that ${service.name} has`, () => {
      const taken = [...inputsOf(service)].flatMap(([port, { traits }]) => [port, ...(traits.aliases ?? [])]);
      for (const { inputs, outputs, forms, unserved } of editions) {
        const names = (ports, ids = Object.keys(ports)) =>
          ids.filter((id) => !unserved.includes(id)).map((id) => ports[id] ?? id);
        expect(taken).to.include.members([...names(inputs), ...names(inputs, Object.keys(forms))]);
        expect([...Object.keys(service.outputs), 'messages']).to.include.members(names(outputs));
      }
    });
  }
});
