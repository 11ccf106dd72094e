import { expect } from 'chai';
import { validateXmcda } from '../../../src/formats/xmcda/validate.js';
import { run } from '../../../src/run.js';
import { in2, in3, nest } from '../../formats/xmcda/samples.js';

async function convert(document, version) {
  const answer = await run('convertXMCDA', { document, parameters: { version } });
  await validateXmcda(answer.document, {});
  return { xml: answer.document.replace(/\n */g, ''), warnings: answer.messages.map(({ text }) => text) };
}

const refusal = (document, version) =>
  convert(document, version).then(
    () => 'accepted',
    ({ message }) => message,
  );

describe('convertXMCDA', () => {
  it('keeps names, concepts, comments and number types through every family', async () => {
    const third = nest('rational', nest('numerator', 1), nest('denominator', 3));
    const cell = (id, value) => nest('performance', nest('criterionID', id), nest('value', value));
    const body =
      nest(
        'criteria/criterion id="g" name="Rent"',
        nest('description/comment', 'per month'),
        nest('scale/quantitative', nest('preferenceDirection', 'min'), nest('minimum/integer', 0)),
        nest('thresholds/threshold mcdaConcept="ind"/linear', nest('slope', third), nest('intercept/real', 2)),
      ) +
      nest(
        'performanceTable mcdaConcept="REAL"/alternativePerformances',
        nest('alternativeID', '007'),
        cell('g', nest('integer', 4)),
        cell('h', third),
        cell('k', nest('rankedLabel', nest('label', 'good'), nest('rank', 1))),
      );
    let document = in2(body);
    for (const version of [3, '4', '2.1.0']) {
      const { xml, warnings } = await convert(document, version);
      expect(warnings).to.deep.equal([]);
      document = xml;
    }
    expect(document).to.include(`XMCDA-2.1.0">${body}</xmcda:XMCDA>`);
  });

  it('keeps a discrete function discrete, and a status that no message shows', async () => {
    const points = [0, 1].map((x) => nest('point', nest('abscissa/real', x), nest('ordinate/real', x)));
    const functions = nest('functions/function/discrete', ...points);
    const document = in3(
      nest('criteriaFunctions/criterionFunction', nest('criterionID', 'g'), functions) +
        nest('programExecutionResult/status', 'terminated'),
    );
    expect((await convert(document, 4)).xml)
      .to.include(functions)
      .and.include(nest('status', 'terminated'));
    expect((await convert(document, 2)).xml).to.include(nest('errorMessage/text', 'Status: terminated'));
  });

  it('warns of each detail that it leaves out', async () => {
    const lists = ['REAL', 'FICTIVE'].map((concept) =>
      nest(`alternatives mcdaConcept="${concept}"`, `<alternative id="${concept}1"/>`),
    );
    const { warnings } = await convert(
      in2(`${nest('projectReference/title', 'Flats')}${lists.join('')}<categoriesProfiles name="none"/>`),
      3,
    );
    expect(warnings).to.deep.equal([
      'Left out: the element projectReference (line 1).',
      'Left out: the name "none" of the empty categoriesProfiles.',
      'Left out: the concept "REAL" of alternatives.',
      'Left out: the concept "FICTIVE" of alternatives.',
    ]);
  });

  it('refuses by name the data that it cannot carry', async () => {
    expect(await refusal(in2('<alternativesCriteriaValues/>'), 3)).to.match(/document.*alternativesCriteriaValues/);
    expect(await refusal(in2(nest('alternativeValue/value/image', 'AAAA')), 3)).to.match(
      /document.*cannot hold an image/,
    );
  });

  it('carries the value of an assignment', async () => {
    const assignment = nest(
      'alternativeAffectation',
      nest('alternativeID', 'a'),
      nest('categoryID', 'A'),
      nest('value/real', 0.5),
    );
    const inputs = { document: in2(nest('alternativesAffectations', assignment)), parameters: { version: '3' } };
    expect((await run('convertXMCDA', inputs)).document).to.match(/<categoryID>A<[^]*<real>0\.5</);
  });

  it('refuses a version that does not exist', async () => {
    expect(await refusal(in2(''), 5)).to.match(/version is 5; expected one of 2, 3, 4/);
  });
});
