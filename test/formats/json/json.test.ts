import { expect } from 'chai';
import fc from 'fast-check';
import { parseJson } from '../../../src/formats/json/parse.js';
import { readJson } from '../../../src/formats/json/read.js';
import { writeJson } from '../../../src/formats/json/write.js';
import { InvalidInputError, LimitError } from '../../../src/model/errors.js';
import { fragment } from '../../../src/model/fragment.js';

const forms = {
  alternatives: ['007', '7', '__proto__'],
  performanceTable: { columns: ['x', 'y'], rows: { a: [1.5, null], b: ['good', { lower: 1, upper: 3 }] } },
  alternativesMatrix: { columns: ['a', 'b'], rows: { a: [null, 0], b: [0.5, null] } },
  criteriaMatrix: [
    { id: 'first', columns: ['x'], rows: { x: [1] } },
    { id: 'second', columns: ['x'], rows: { x: [true] } },
  ],
  criteriaValues: JSON.parse('{"__proto__": 1, "x": [1, "a", null, false]}'),
  criteriaScales: { x: 'min', y: { direction: 'max', minimum: 0 }, z: { direction: 'max', labels: { low: 1 } } },
  criteriaThresholds: { x: { indifference: 1, veto: { slope: 0.1, intercept: 5, type: 'inverse' } } },
  criteriaFunctions: {
    x: [
      [0, 0],
      [10, 0.4],
    ],
  },
  categoriesProfiles: { b1: ['bad', 'good'] },
  alternativesAssignments: { a: 'good', b: ['bad', 'good'] },
  programParameters: { lambda: 0.75, methods: ['saw', 'topsis'] },
};

describe('the JSON forms', () => {
  for (const [tag, json] of Object.entries(forms)) {
    it(`${tag} is written as it was read`, () => expect(writeJson(readJson(json, tag))).to.deep.equal(json));
  }

  it('do not exist for a relation without values', () => {
    expect(writeJson([fragment('alternativesMatrix', [{ row: 'a', column: 'b' }])])).to.equal(undefined);
  });

  const faults = [
    ['performanceTable', { columns: ['x', 'y'], rows: { a: [1] } }, /row of "a" is a list of 1; expected a list of 2/],
    ['performanceTable', { columns: ['x', 'x'], rows: {} }, /"x" is repeated/],
    ['performanceTable', { colums: [], rows: {} }, /Did you mean "columns"/],
    ['performanceTable', JSON.parse('{"columns": ["x"], "rows": {"a": [1e999]}}'), /"a" on "x" is Infinity/],
    ['criteriaValues', { é: 1, 'e\u0301': 2 }, /"é" is repeated/],
    ['criteriaValues', [0.5, 0.5], /a list of 2; expected an object/],
    ['criteriaScales', { x: 'up' }, /"x" is "up"; expected "min" or "max"/],
    ['criteriaScales', { x: { minimum: 2, maximum: 1 } }, /"x" has a minimum of 2/],
    ['criteriaThresholds', { x: { veto: { slope: 1 } } }, /"intercept" in "veto" in .*"x" is missing/],
  ];
  for (const [tag, json, message] of faults) {
    it(`refuse with ${message}`, () => expect(() => readJson(json, tag)).to.throw(InvalidInputError, message));
  }

  it('give a fragment or a refusal for any JSON', () => {
    const key = fc.constantFrom(
      'columns',
      'rows',
      'id',
      'lower',
      'upper',
      'direction',
      'labels',
      'slope',
      'intercept',
      'x',
      '',
    );
    const { json } = fc.letrec((tie) => ({
      json: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom(null, true, 1, -2.5, 'x', 'max', ''),
        fc.array(tie('json'), { maxLength: 2 }),
        fc.dictionary(key, tie('json'), { maxKeys: 3 }),
      ),
    }));
    const property = fc.property(fc.constantFrom(...Object.keys(forms)), json, (tag, value) => {
      try {
        for (const one of readJson(value, tag)) expect(one.tag).to.equal(tag);
      } catch (error) {
        expect(error).to.be.instanceOf(InvalidInputError);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('parseJson', () => {
  it('agrees with JSON.parse', () => {
    fc.assert(
      fc.property(fc.json(), (text) => void expect(parseJson(text)).to.deep.equal(JSON.parse(text))),
      { seed: 1 },
    );
  });

  it('refuses a repeated key, however it is spelt', () => {
    expect(() => parseJson('{"a": {"a": 1},\n"\\u0061": 2}')).to.throw(InvalidInputError, 'Line 2: "a" is repeated');
  });

  it('refuses nesting beyond the limit', () => {
    expect(parseJson('[["[[["]]', { maxDepth: 2 })).to.deep.equal([['[[[']]);
    expect(() => parseJson('[[[]]]', { maxDepth: 2 })).to.throw(LimitError, '--max-depth');
  });

  it('gives the line of a syntax error', () => {
    expect(() => parseJson('{\n"a": 1,\n}')).to.throw(InvalidInputError, 'Line 3');
  });
});
