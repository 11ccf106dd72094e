// Too slow for test/, since it draws every picture of every service.
import { expect } from 'chai';
import { catalogue } from '../services/index.js';
import { asJson, execute } from '../src/engine/execute.js';
import { LazyCatalogue } from '../src/engine/lazy-catalogue.js';
import { defaultLimits as limits } from '../src/model/limits.js';
import { asHtml } from '../src/report/html/document.js';

// The analyses have tests of their own over the catalogue.
const html = asHtml({ limits, catalogue: LazyCatalogue.of(catalogue.services), timeLimit: -1 });

describe('the report on the example', () => {
  for (const service of catalogue.services) {
    it(`of ${service.name} is whole, and gives the result again`, async () => {
      const both = (solution, context) =>
        solution.solved ? Promise.all([asJson(solution, context), html(solution, context)]) : [];
      const {
        answer: [first, report],
        messages,
      } = await execute(service, { inputs: service.example }, both, { limits });
      expect(report, messages[0]?.text).to.include('<h2>The method');
      expect(report.replace(/base64,[^"]*|<template.*|<h2>The method.*?<\/section>/gs, '')).to.not.match(
        /\bNaN\b|>[^<]*\bundefined\b|\[object |cannot be written/,
      );
      const again = await execute(service, { inputs: { problem: report } }, asJson, { limits });
      expect({ ...again.answer, messages: [] }).to.deep.equal({ ...first, messages: [] });
    });
  }
});
