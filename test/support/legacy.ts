import { expect } from 'chai';
import { catalogue } from '../../services/index.js';
import { xmcda2 } from '../../services/legacy/examples.js';
import { readXmcda } from '../../src/formats/xmcda/read.js';
import { defaultLimits } from '../../src/model/limits.js';
import { asJson, asXmcda, execute } from '../../src/engine/execute.js';

/** The XMCDA answers of a service, as a SOAP client gets them. It must not refuse. */
export async function documentsFrom(name, inputs) {
  const { status, answer, messages } = await execute(catalogue.get(name), { inputs }, asXmcda, {
    limits: defaultLimits,
  });
  expect(status, messages[0]?.text).to.equal('done');
  return answer;
}

export function contentIn(document) {
  return readXmcda(document).fragments[0].content;
}

/** The pairs of a relation as "row>column", in their order. */
export function pairsIn(document) {
  return contentIn(document).map(({ row, column }) => `${row}>${column}`);
}

/** The XMCDA 2 criteria of a problem in JSON. A criterion without a scale has no direction. */
export function criteriaOf({ performanceTable, criteriaScales, criteriaThresholds = {} }) {
  const real = (tag, x) => `<${tag}><real>${x}</real></${tag}>`;
  const threshold = ([concept, one]) => {
    const form =
      typeof one === 'number'
        ? real('constant', one)
        : `<linear>${real('slope', one.slope)}${real('intercept', one.intercept)}</linear>`;
    return `<threshold mcdaConcept="${concept}">${form}</threshold>`;
  };
  const criterion = (id) => {
    const way = criteriaScales[id];
    const scale = way
      ? `<scale><quantitative><preferenceDirection>${way}</preferenceDirection></quantitative></scale>`
      : '';
    const thresholds = Object.entries(criteriaThresholds[id] ?? {}).map(threshold);
    return `<criterion id="${id}">${scale}<thresholds>${thresholds.join('')}</thresholds></criterion>`;
  };
  return xmcda2(`<criteria>${performanceTable.columns.map(criterion).join('')}</criteria>`);
}

/** A problem in JSON on the ports of the J-MCDA services. */
export function forJMcda(problem) {
  return { criteria: criteriaOf(problem), performances: problem.performanceTable, weights: problem.weights };
}

/** A problem in JSON on the ports of the PUT services. */
export function forPut(problem, parameters = {}) {
  return {
    alternatives: Object.keys(problem.performanceTable.rows),
    criteria: criteriaOf(problem),
    performance_table: problem.performanceTable,
    weights: problem.weights,
    classes_profiles: problem.categoriesProfiles,
    profiles_performance_table: problem.profilesPerformanceTable,
    method_parameters: parameters,
  };
}

/** What a service answers in JSON, refusal or not. */
async function outcomeOf(name, inputs, options = {}) {
  return execute(catalogue.get(name), { inputs }, asJson, { limits: defaultLimits, ...options });
}

/** The JSON answer of a service that must not refuse. */
export async function answerFrom(name, inputs, options = {}) {
  const { status, answer, messages } = await outcomeOf(name, inputs, options);
  expect(status, messages[0]?.text).to.equal('done');
  return answer;
}

/** Why a service refuses. */
export async function refusalFrom(name, inputs, options = {}) {
  const { status, messages } = await outcomeOf(name, inputs, options);
  expect(status, `${name} should refuse`).not.to.equal('done');
  return messages[0].text;
}

export const exampleOf = (name, changes = {}) => ({ ...catalogue.get(name).example, ...changes });

export const textsOf = ({ messages }) => messages.map(({ text }) => text).join('\n');

/** Numbers by id agree to within 1e-9. */
export function expectSameNumbers(actual, expected) {
  expect(Object.keys(actual)).to.have.members(Object.keys(expected));
  for (const [id, x] of Object.entries(expected)) expect(actual[id], id).to.be.closeTo(x, 1e-9);
}
