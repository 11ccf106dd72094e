import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { readJson } from '../../src/formats/json/read.js';
import { writeCsv } from '../../src/formats/table/writing/write.js';
import { run } from '../../src/index.js';
import { inputsOf } from '../../src/engine/service.js';
import { documentOf, twoRows, twoRowsScores } from '../support/documents.js';
import { expectClose, expectRefusal } from '../support/expect.js';

/** A request in one document, where a tag that does not tell its port has that as its id. */
function oneDocument(name, inputs, version = '3.1.0') {
  const ports = inputsOf(catalogue.get(name));
  const part = (port, json, { tag } = ports.get(port)) => [
    tag,
    json,
    port === tag || Array.isArray(json) ? {} : { id: port },
  ];
  return documentOf(version, ...Object.entries(inputs).map(([port, json]) => part(port, json)));
}

const textsOf = ({ messages }) => messages.map(({ text }) => text).join('\n');

describe('a whole problem gives what its separate ports give', () => {
  for (const name of ['promethee2', 'electreTri', 'mrSort', 'profileMatching', 'bestWorstWeights', 'ahp']) {
    const { example } = catalogue.get(name);
    for (const version of ['2.2.3', '4.0.0']) {
      it(`for ${name} in ${version}, as problem and on each port`, async () => {
        const [problem, expected] = [oneDocument(name, example, version), await run(name, example)];
        expect(await run(name, { problem })).to.deep.equal(expected);
        expect(await run(name, Object.fromEntries(Object.keys(example).map((port) => [port, problem])))).to.deep.equal(
          expected,
        );
      });
    }
  }

  it('when a sheet holds the profiles that categoriesProfiles names', async () => {
    const problem = ',x\ndirection,max\nweight,1\nlow,1\nlimit,5\nhigh,9';
    const { assignments } = await run('mrSort', {
      problem,
      categoriesProfiles: 'limit,bad,good',
      parameters: { lambda: 1 },
    });
    expect(assignments).to.deep.equal({ low: 'bad', high: 'good' });
  });

  it('when it is JSON with the name of a tag, and parts for other methods', async () => {
    const { weights, ...rest } = twoRows;
    const answer = await run('topsis', { problem: { ...rest, criteriaValues: weights, targets: weights } });
    expectClose(answer.scores, twoRowsScores);
    expect(textsOf(answer)).to.include('targets is ignored');
    await expectRefusal(run('topsis', { problem: { ...twoRows, wieghts: weights } }), 'wieghts');
  });
});

describe('the parameters of a whole problem', () => {
  const data = catalogue.get('electre1').example;
  const inside = { concordanceThreshold: 0.9, discordanceThreshold: 1, lambda: 0.7 };
  const forms = { JSON: (inputs) => inputs, XMCDA: (inputs) => oneDocument('electre1', inputs) };
  for (const [form, write] of Object.entries(forms)) {
    it(`add to those that are sent, in ${form}`, async () => {
      const parameters = { concordanceThreshold: 0.5 };
      const answer = await run('electre1', { problem: write({ ...data, parameters: inside }), parameters });
      const expected = await run('electre1', { ...data, parameters: { ...parameters, discordanceThreshold: 1 } });
      expect({ ...answer, messages: [] }).to.deep.equal({ ...expected, messages: [] });
      expect(textsOf(answer)).to.include('"lambda" in problem is ignored');
    });
  }
});

describe('a whole problem on the port performanceTable', () => {
  it('warns of the parts that no port took', async () => {
    const whole = oneDocument('topsis', { ...twoRows, alternatives: ['a', 'b'], parameters: { normalization: 'sum' } });
    expect(textsOf(await run('topsis', { ...twoRows, performanceTable: whole })))
      .to.include('also holds parameters')
      .and.not.match(/weights|alternatives/);
    const performanceTable = whole.replace(
      '<alternative id="b"/>',
      '<alternative id="b"><active>false</active></alternative>',
    );
    expect(textsOf(await run('topsis', { ...twoRows, performanceTable }))).to.include('also holds alternatives');
  });
});

describe('several tables in one CSV', () => {
  for (const name of ['mrSort', 'ahp', 'utadis']) {
    it(`give each port of ${name} its own`, async () => {
      const service = catalogue.get(name);
      const parts = Object.entries(service.example).map(([port, json]) => [
        port,
        readJson(json, inputsOf(service).get(port).tag),
      ]);
      const csv = writeCsv(new Map(parts));
      expect(await run(name, Object.fromEntries(parts.map(([port]) => [port, csv])))).to.deep.equal(
        await run(name, service.example),
      );
      const whole = await run(name, { problem: csv });
      const messages = whole.messages.filter(({ text }) => !text.startsWith('problem: read '));
      expect({ ...whole, messages }).to.deep.equal(await run(name, service.example));
      await expectRefusal(run(name, { ...service.example, criteria: csv }), 'several tables', 'title it "criteria"');
    });
  }
});

describe('a saved answer', () => {
  const outputs = { scores: twoRowsScores, ranks: { a: 1, b: 2 } };
  const { performanceTable, criteriaScales } = twoRows;

  it('gives the output that is named like the port, in JSON and in XMCDA', async () => {
    const document = documentOf(
      '3.1.0',
      ...Object.entries(outputs).map(([id, json]) => ['alternativesValues', json, { id }]),
    );
    for (const referenceRanks of [{ ...outputs, messages: [] }, document])
      expect((await run('uta', { performanceTable, criteriaScales, referenceRanks })).ranks).to.deep.equal(
        outputs.ranks,
      );
  });

  it('gives its only output', async () => {
    const saved = { normalizedPerformanceTable: performanceTable, messages: [] };
    expectClose((await run('topsis', { ...twoRows, performanceTable: saved })).scores, twoRowsScores);
  });

  it('is refused with the names of its outputs if none fits', () =>
    expectRefusal(run('topsis', { ...twoRows, weights: { ...outputs, messages: [] } }), 'holds scores, ranks'));
});
