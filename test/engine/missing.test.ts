import { expect } from 'chai';
import { catalogue } from '../../services/lazy.js';
import { asJson, execute } from '../../src/engine/execute.js';
import { defaultLimits } from '../../src/model/limits.js';

const performanceTable = { columns: ['rent', 'area'], rows: { a: [1, 2], b: [4, 4] } };

async function refusal(name, inputs, via) {
  const { messages } = await execute(await catalogue.get(name), { inputs, via }, asJson, { limits: defaultLimits });
  return messages[0].text;
}

describe('a missing input', () => {
  for (const [via, ...words] of [
    ['command', "--directions 'rent=?,area=?'", "--weights 'rent=?,area=?'"],
    ['json', '"criteriaScales": {"rent": "?", "area": "?"} to the body', '"weights": {"rent": ?, "area": ?}'],
    ['library', 'criteriaScales: {"rent": "?", "area": "?"} to the inputs'],
    ['soap', '<criteriaScales>', 'min or max for each of "rent", "area"', '<weights>'],
    ['page', 'Fill in weights: a weight for each of "rent", "area"'],
  ]) {
    it(`is explained for ${via}, with all that is missing`, async () => {
      const text = await refusal('topsis', { performanceTable }, via);
      for (const word of words) expect(text).to.include(word);
    });
  }

  it('is explained where only a parameter makes it necessary', async () => {
    const text = await refusal('entropyWeights', { performanceTable, parameters: { useDirections: true } }, 'command');
    expect(text).to.include('useDirections').and.include('--directions');
  });
});
