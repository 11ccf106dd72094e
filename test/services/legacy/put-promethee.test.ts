// The expected figures are worked by hand from the flats of the examples.
import { expect } from 'chai';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { catalogue } from '../../../services/lazy.js';
import { openDiviz } from '../../../src/engine/workflow/diviz/open.js';
import { defaultLimits } from '../../../src/model/limits.js';
import { graph, program } from '../../support/diviz.js';
import { folderWith, xmcda } from '../../support/command.js';
import { expectClose } from '../../support/expect.js';
import { answerFrom, documentsFrom, exampleOf, refusalFrom } from '../../support/legacy.js';
import { cell } from '../../support/outranking.js';

const answer = (name, changes) => answerFrom(`${name}-PUT`, exampleOf(`${name}-PUT`, changes));
const refusal = (name, changes) => refusalFrom(`${name}-PUT`, exampleOf(`${name}-PUT`, changes));

describe('the PROMETHEE steps of PUT', function () {
  this.timeout(60_000);

  it('reinforce, oppose and veto the lead of suburb over centre: 400 on rent, against 40 on commute', async () => {
    const reinforced = await answer('PROMETHEE_preference-reinforcedPreference');
    expectClose(cell(reinforced.preferences, 'suburb', 'centre'), (0.6 * 1.5) / (0.6 * 1.5 + 0.4));
    const opposed = await answer('PROMETHEE_preference-interactions');
    expectClose(cell(opposed.preferences, 'suburb', 'centre'), (0.6 - 0.2) / (1 - 0.2));
    const { veto } = await answer('PROMETHEE_veto');
    expectClose([cell(veto, 'centre', 'suburb'), cell(veto, 'suburb', 'centre')], [0.6, 0]);
  });

  it('take either name of the function, and a relation without its diagonal', async () => {
    const [one, other] = await Promise.all(
      [{ criterion: 'U-SHAP' }, { generalised_criterion: 'u-shape' }].map((method_parameters) =>
        answer('PROMETHEE_preference', { method_parameters }),
      ),
    );
    expect(one).to.deep.equal(other);
    const pair = (x) => ({ columns: ['a', 'b'], rows: { a: [null, x], b: [0, null] } });
    const { preferences } = await answer('PROMETHEE_preferenceDiscordance', {
      alternatives: ['a', 'b'],
      preferences: pair(0.8),
      discordances: pair(0.5),
    });
    expect(preferences.rows).to.deep.equal({ a: [0, 0.4], b: [0, 0] });
  });

  it('round a half away from 0', async () => {
    const flows = {
      alternatives: ['a', 'b'],
      positive_flow: { a: 0.10005, b: 0 },
      negative_flow: { a: 0, b: 0.10005 },
    };
    expect((await answer('PROMETHEE-II_flows', flows)).flows).to.deep.equal({ a: 0.1001, b: -0.1001 });
  });

  it('give each share of a group the id of its category, and fill the dip', async () => {
    const name = 'groupClassAcceptabilities';
    const assignments_3 = { harbour: 'visit', centre: 'visit', suburb: 'visit' };
    const { alternatives_support: plain, unimodal_alternatives_support: filled } = await answer(name, {
      assignments_3,
    });
    expect([plain.harbour, filled.harbour]).to.deep.equal([
      ['33%', '0%', '66%'],
      ['33%', '33%', '66%'],
    ]);
    const documents = await documentsFrom(`${name}-PUT`, exampleOf(`${name}-PUT`));
    expect(documents.alternatives_support).to.include('<value id="reject"><label>50%</label></value>');
  });

  it('escape what LaTeX reserves', async () => {
    const table = await answer('plotClassAssignments-LaTeX', {
      alternatives: ['R&D_~\\'],
      assignments: { 'R&D_~\\': 'visit' },
    });
    expect(table['classAssignments.tex']).to.include('R\\&D\\_\\textasciitilde{}\\textbackslash{} & visit \\cr');
  });

  it('write a picture as a PNG file, alone or from a workflow', async () => {
    const service = 'plotClassAssignments-png-PUT';
    const example = exampleOf(service);
    const steps = { draw: { service, in: example } };
    const folder = folderWith({ 'flow.json': JSON.stringify({ steps, outputs: { grid: 'draw.assignments.png' } }) });
    await xmcda('run', service, '--example', '-o', folder);
    await xmcda('workflow', join(folder, 'flow.json'), '-o', folder);
    expect(readdirSync(folder)).to.have.members(['flow.json', 'assignments.png', 'grid.png', 'messages.xml']);
    for (const file of ['assignments.png', 'grid.png'])
      expect(readFileSync(join(folder, file), 'latin1').slice(1, 4)).to.equal('PNG');
  });

  it('pass over the count of the members that diviz stores', async () => {
    const stored = { input1: 0, flows_1: 1, flows_2: 2, nbDM: '', 'nbDM-gui-value-placeholder-1': '2' };
    const saved = graph(['a.xml', 'b.xml', 'c.xml'], program('PUT___PROMETHEE-II-GDSS_flows___1.0.0', 'group', stored));
    const { workflow } = await openDiviz(Buffer.from(saved), catalogue, defaultLimits);
    expect(workflow.steps.group.in).to.include({ alternatives: 'a', flows_1: 'b', flows_2: 'c' });
  });

  const { criteria } = exampleOf('PROMETHEE_preference-PUT');
  for (const [name, changes, ...words] of [
    ['PROMETHEE_preference', { generalised_criteria: { rent: 7, commute: 1 } }, 'generalised_criteria', '"rent"'],
    ['PROMETHEE_preference', { generalised_criteria: { rent: 6, commute: 1 } }, 'criteria:', 'sigma'],
    ['PROMETHEE_preference', { criteria: ['rent', 'commute'] }, '"rent"', 'direction'],
    ['PROMETHEE_preference', { method_parameters: { comparison_with: 'central_profiles' } }, 'categories_profiles'],
    ['PROMETHEE_preference-reinforcedPreference', { reinforcement_factors: { commute: 2 } }, '"commute"', 'threshold'],
    ['PROMETHEE_preference-interactions', { weights: { rent: 0.2, commute: 1 } }, 'interactions', '"rent"'],
    ['PROMETHEE_veto', { criteria: criteria.replace('veto', 'sigma') }, 'no criterion has a veto'],
    ['PROMETHEE_outrankingFlows', { alternatives: ['harbour'] }, 'no other'],
    ['PROMETHEE-II-GDSS_flows', { flows_4: { harbour: 0 } }, 'flows_3', 'missing'],
    ['PROMETHEE-II-GDSS_flows', { method_parameters: { decisionMaker1: 1 } }, 'decisionMaker2'],
    [
      'PROMETHEE-II-FlowSort_assignments',
      { categories_values: { reject: 3, maybe: 2, visit: 1 } },
      'categories_values',
    ],
    [
      'PROMETHEE-II-FlowSort_assignments',
      { categories_values: { reject: 1, maybe: 1, visit: 3 } },
      '"reject"',
      '"maybe"',
    ],
    [
      'PROMETHEE-I-FlowSort_assignments',
      { alternatives: ['a'], positive_flows: { a: 0, passable: 1, attractive: 0 } },
      'worse flow',
    ],
    ['PROMETHEE-FlowSort-GDSS_assignments', { categories_profiles2: { limit1: ['reject', 'visit'] } }, '"limit1"'],
    [
      'plotClassAssignments-LaTeX',
      { alternatives: ['a'], assignments: { a: ['visit', 'reject'] } },
      '"a"',
      'lower bound',
    ],
    ['RankingComparision', { first_ranking: { harbour: 1.5 } }, 'first_ranking', '"harbour"'],
    ['surrogateWeights', { criteria_ranking: { a: 1, b: 3 } }, '"b"'],
  ]) {
    it(`refuse ${Object.keys(changes).at(-1)} of ${name}, naming ${words.join(' and ')}`, async () => {
      const text = await refusal(name, changes);
      for (const word of words) expect(text).to.include(word);
    });
  }
});
