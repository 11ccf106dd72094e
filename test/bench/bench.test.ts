import { expect } from 'chai';
import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { requireAgreement } from '../../bench/agreement.js';
import { besideRelease } from '../../bench/release.js';
import { verdictOf } from '../../bench/report.js';

function bench(...args) {
  return new Promise((resolve) => {
    const command = ['--import', 'tsx/esm', 'bench/main.ts', '--tiny', '--no-release', ...args];
    execFile(process.execPath, command, (error, stdout) => resolve({ code: error?.code ?? 0, stdout }));
  });
}

describe('the benchmark', () => {
  it('accepts answers that agree within the tolerance, where they can be compared', () => {
    expect(() => requireAgreement('scores', [1, 2], [1, 2.05], 0.1)).not.to.throw();
    expect(() => requireAgreement('scores', [null, 2], [0, 2], 0, (k) => k > 0)).not.to.throw();
  });

  it('refuses a different number, a missing one, another length, and nothing to compare', () => {
    expect(() => requireAgreement('scores', [1, 2], [1, 2.2], 0.1)).to.throw('differ at position 1: we have 2');
    expect(() => requireAgreement('scores', [null], [0], 1)).to.throw('differ at position 0');
    expect(() => requireAgreement('scores', [NaN], [NaN], 1)).to.throw('differ at position 0');
    expect(() => requireAgreement('scores', [1], [1, 2])).to.throw('we have 1, and the reference has 2');
    expect(() => requireAgreement('scores', [1], [1], 0, () => false)).to.throw('no scores to compare');
  });

  it('judges times and rates in opposite directions, and nothing without the peer', () => {
    const verdict = (unit, ours, theirs, ...target) =>
      verdictOf({ work: '', ours: { value: ours, unit }, against: ['', theirs && { value: theirs, unit }], target });
    expect(verdict('seconds', 1, 4, 'faster', 3)).to.equal('met');
    expect(verdict('per second', 1, 4, 'faster', 3)).to.equal('missed');
    expect(verdict('seconds', 4, 1, 'within', 3)).to.equal('missed');
    expect(verdict('per second', 1, 2, 'within', 3)).to.equal('met');
    expect(verdict('seconds', 1, undefined, 'faster', 3)).to.equal('skipped');
  });

  it('holds each line against the same line of the release, and against its answer', () => {
    const line = (work, value, more) => ({ work, ours: { value, unit: 'seconds' }, ...more });
    const ours = [line('a', 13, { target: ['atMost', 20] }), line('b', 1, { release: ['faster', 4], answer: 'x' })];
    const old = [line('b', 5, { answer: 'x' }), line('a', 10)];
    expect(besideRelease(ours, old).map(verdictOf)).to.eql(['met', 'missed', 'met']);
    expect(besideRelease(ours).map(verdictOf)).to.eql(['met', 'skipped']);
    expect(() => besideRelease(ours, [line('b', 5, { answer: 'y' })])).to.throw('answers otherwise: b');
  });

  it('runs the chosen rows without peers, and says which comparisons it skipped', async () => {
    const { code, stdout } = await bench('soap-ticket', 'soap-large', 'electreTri', 'srmpInference');
    expect(code, stdout).to.equal(0);
    expect(stdout).to.match(/^\| ELECTRE TRI.*not given.*skipped/m);
    expect(stdout).to.include('Skipped the comparison of soap-large, which needs --xmllint and --schema.');
    expect(stdout).not.to.include('UTADIS');
  });

  it('fails the row of a peer that gives another answer', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'xmcda-bench-test-'));
    try {
      const python = join(folder, 'python');
      const printed = JSON.stringify({ seconds: [1], answer: { scores: Array(20).fill(2) } });
      writeFileSync(python, `#!/bin/sh\necho '${printed}'\n`, { mode: 0o755 });
      const { code, stdout } = await bench('topsis', '--pydecision', folder, '--python', python);
      expect(code).to.equal(1);
      expect(stdout).to.include('**topsis failed.** The scores differ at position 0');
      expect(stdout).not.to.match(/^\| TOPSIS/m);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
