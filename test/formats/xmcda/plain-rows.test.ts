// The reference is the same text with a blank in each row's tags, which the pattern leaves to libxml2 and saxes.
import { expect } from 'chai';
import fc from 'fast-check';
import { withoutRepeatedRows } from '../../../src/formats/xmcda/plain-rows.js';
import { readXmcda } from '../../../src/formats/xmcda/read.js';
import { validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { namespaceOf } from '../../../src/formats/xmcda/versions.js';

const VERSIONS = ['2.0.0', '2.1.0', '2.2.0', '2.2.3', '3.0.0', '3.1.1', '4.0.0'];
const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;

function row(id, values, isWrapped, blank = '') {
  const cells = values.map((value, j) => {
    const held = tag('value', blank, value);
    return tag('performance', tag('criterionID', `g${j}`), blank, isWrapped ? tag('values', held) : held) + blank;
  });
  return tag('alternativePerformances', blank, tag('alternativeID', id), ...cells) + blank;
}

function documentOf(version, rows) {
  const [root, declared] = version.startsWith('4') ? ['xmcda', 'xmlns'] : ['x:XMCDA', 'xmlns:x'];
  // Long enough to be streamed.
  const padding = `<!--${' '.repeat(2 ** 12)}-->`;
  return `<${root} ${declared}="${namespaceOf(version)}">${padding}${tag('performanceTable', ...rows)}</${root}>`;
}

const mostly = (usual, rare) =>
  fc.oneof({ weight: 25, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

const value = mostly(
  ['1.5', '-0', '007', '1e99', '-2.5E-07', '9'.repeat(20)]
    .map((x) => tag('real', x))
    .concat(tag('integer', -999999999)),
  ['<real>1,5</real>', '<real>1e</real>', '<integer>1.5</integer>', '<real>1</integer>', '<NA/>', '<reel>1</reel>', ''],
);
const rows = fc.array(
  fc.record({
    id: mostly(['a', 'é ü', 'a-b', '"\''], ['a--b', ']]>', 'a&amp;b', '&', '\u0001', '\uffff', '😀', 'a\r\nb']),
    values: fc.array(value, { minLength: 1, maxLength: 3 }),
    isOtherForm: mostly([false], [true]),
    isRepeat: mostly([false], [true]),
    blank: fc.constantFrom('', ' ', '\n', '\r\n\t', '\r'),
    before: mostly([''], ['<!--', '-->', '<![CDATA[', ']]>', 'text', '<description/>', '</performanceTable>']),
  }),
  { minLength: 2, maxLength: 6 },
);

async function outcome(act) {
  try {
    return await act();
  } catch (error) {
    // What follows would quote the added blank.
    return error.message.replace(/(comment|cdata).*/is, '$1');
  }
}

describe('the plain rows of a table', () => {
  it('go to the validator once for each run of one form', () => {
    const [a, b, c] = ['a', 'b', 'c'].map((id) => row(id, [tag('real', 1)], true));
    const [old, odd] = [row('d', [tag('real', 1)], false), row('e', ['<NA/>'], true)];
    expect(withoutRepeatedRows(`<t>${a}\n${b}${c}${old}${odd}${b}${c}</t>`)).to.equal(`<t>${a}${old}${odd}${b}</t>`);
  });

  it('get the verdict, the numbers and the lines that the parsers give', async () => {
    const seen = { valid: 0, invalid: 0 };
    const property = fc.asyncProperty(fc.constantFrom(...VERSIONS), rows, async (version, drawn) => {
      const text = documentOf(
        version,
        drawn.map(
          ({ id, values, isOtherForm, isRepeat, blank, before }, k) =>
            before + row(id + (isRepeat ? 0 : k), values, version.startsWith('2') === isOtherForm, blank),
        ),
      );
      const reference = text.replaceAll('<alternativePerformances>', '<alternativePerformances >');
      const verdict = await outcome(() => validateXmcda(text));
      expect(verdict).to.equal(await outcome(() => validateXmcda(reference)));
      const read = (xml) => outcome(() => readXmcda(xml, { keepTypes: true }));
      expect(await read(text)).to.eql(await read(reference));
      if (withoutRepeatedRows(text) !== text) seen[verdict ? 'invalid' : 'valid']++;
    });
    await fc.assert(property, { seed: 1, numRuns: 400 });
    expect(Math.min(seen.valid, seen.invalid)).to.be.above(50);
  });
});
