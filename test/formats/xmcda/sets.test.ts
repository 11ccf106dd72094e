// The expected values are those that each document states.
import { expect } from 'chai';
import { readJson } from '../../../src/formats/json/read.js';
import { writeJson } from '../../../src/formats/json/write.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { writeXmcda } from '../../../src/formats/xmcda/write.js';
import { fragment } from '../../../src/model/fragment.js';
import { resolveSets } from '../../../src/model/sets.js';
import { in2, in3, nest } from './samples.js';

const real = (x) => nest('value/real', x);
const set = (...ids) => nest('criteriaSet', ...ids.map((id) => nest('element/criterionID', id)));
const contents = (xml, ...tags) => readXmcda(xml, { tags }).fragments.map(({ content }) => content);

async function through(version, fragments) {
  const xml = writeXmcda({ version, fragments });
  await validateXmcda(xml);
  return readXmcda(xml, { converting: true }).fragments.filter(({ tag }) => tag === fragments[0].tag);
}

describe('sets, constraints, hierarchies and fuzzy numbers', () => {
  const forms = {
    criteriaSetsValues: [
      { criteria: ['g', 'h'], value: 0.5 },
      { criteria: ['g'], value: -0.25 },
    ],
    categoriesSetsValues: [{ categories: ['fair', 'good'], value: [1.5, 2.5] }],
    alternativesLinearConstraints: [{ id: 'budget', coefficients: { a: 3, b: -1 }, operator: 'leq', rhs: 2.5 }],
    criteriaHierarchy: { goal: ['cost', 'size'], delay: [], cost: ['price', 'upkeep'] },
    criteriaValues: { g: { fuzzy: [1, 3, 5] }, h: { fuzzy: [1, 1, 4, 5] } },
    criteriaScales: { g: { direction: 'min', labels: { cheap: { fuzzy: [1, 2, 4] } } } },
  };
  for (const [tag, form] of Object.entries(forms)) {
    it(`keeps ${tag} from JSON through every family`, async () => {
      for (const version of ['2.2.3', '3.1.1', '4.0.0'])
        expect(writeJson(await through(version, readJson(form, tag))), version).to.deep.equal(form);
    });
  }

  for (const [tag, form, cause] of [
    ['criteriaHierarchy', { a: ['c'], b: ['c'] }, '"c" has two parents'],
    ['criteriaHierarchy', { a: ['b'], b: ['a'] }, 'a cycle among "a", "b"'],
    ['criteriaValues', { g: { fuzzy: [3, 2, 5] } }, '"g" has the corners 3, 2, 5'],
    ['criteriaSetsValues', [{ criteria: ['g', 'g'], value: 1 }], '"g" is repeated'],
    ['criteriaLinearConstraints', [{ coefficients: {}, operator: '<', rhs: 1 }], '"operator" in constraint 1'],
  ]) {
    it(`refuses JSON where ${cause}`, () => expect(() => readJson(form, tag)).to.throw(cause));
  }

  it('keeps free variables, open and valued assignments, and pairs of sets', async () => {
    const terms = [{ variable: { id: 'cut', concept: 'level' }, coefficient: -1 }];
    const records = [
      { alternative: 'a', assignment: { lower: 'fair' } },
      { alternative: 'a', assignment: 'good', value: 0.25 },
    ];
    for (const version of ['2.2.3', '4.0.0']) {
      for (const one of [
        fragment('criteriaLinearConstraints', [{ terms, operator: 'geq', rhs: -0.75, value: 'sure' }]),
        fragment('assignmentRecords', records),
      ])
        expect(await through(version, [one])).to.deep.equal([one]);
      const pair = { row: { members: ['a', 'b'] }, column: { members: ['c'] }, value: 1 };
      const [{ content }] = await through(version, [fragment('alternativesSetsMatrix', [pair])]);
      expect(content.map(({ row, column }) => [row.members, column.members])).to.deep.equal([[['a', 'b'], ['c']]]);
    }
  });

  it('reads an XMCDA 2 list as values on sets where it names one, or where those are asked for', () => {
    const single = nest('criterionValue', nest('criterionID', 'g'), real(1));
    const mixed = in2(nest('criteriaValues', single, nest('criterionValue mcdaConcept="k"', set('g', 'h'), real(2))));
    const one = { members: ['g'], value: 1 };
    expect(contents(mixed, 'criteriaValues', 'criteriaSetsValues')).to.deep.equal([
      [one, { concept: 'k', members: ['g', 'h'], value: 2 }],
    ]);
    expect(contents(in2(nest('criteriaValues', single)), 'criteriaSetsValues')).to.deep.equal([[one]]);
    expect(() => contents(mixed, 'criteriaValues')).to.throw('has no <criterionID>');
  });

  it('leaves a set of another document to be looked up, and refuses one that is nowhere', () => {
    const xml = in3(nest('criteriaSetsValues/criteriaSetValue', nest('criteriaSetID', 's'), nest('values', real(2))));
    const [values] = contents(xml, 'criteriaSetsValues');
    expect(resolveSets(values, [{ id: 's', members: ['g'] }])[0].members).to.deep.equal(['g']);
    expect(() => resolveSets(values)).to.throw('no set has the id "s"');
  });

  it("takes jMCDA's weights and majority threshold from a set, but a list of values first", () => {
    const weight = nest('element', nest('criterionID', 'g'), real(3));
    const coalitions = nest('criteriaSet', weight, nest('value mcdaConcept="majority threshold"/real', 0.75));
    const [weights, [{ id, value }]] = contents(in2(coalitions), 'criteriaValues', 'programParameters');
    expect([[...weights], id, value]).to.deep.equal([[['g', 3]], 'lambda', 0.75]);
    const list = nest('criteriaValues/criterionValue', nest('criterionID', 'g'), real(1));
    expect(contents(in2(coalitions + list), 'criteriaValues')).to.deep.equal([new Map([['g', 1]])]);
  });
});
