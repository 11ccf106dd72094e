// A result as one HTML file to hand over. It loads nothing and runs nothing.
import type { Encoder } from '../../engine/execute.js';
import type { Service } from '../../engine/service.js';
import { callsOfWorkflow } from '../../engine/workflow/presentation.js';
import { embedProblem } from '../../formats/embedded-problem.js';
import { packageVersion } from '../../formats/package-path.js';
import { findingOf } from '../../engine/answer/findings.js';
import type { Message } from '../../model/message.js';
import { type AnalysisOptions, type Answer, answersOn } from '../analyses.js';
import { requestFor } from '../problem.js';
import { unlessRefused } from '../report.js';
import { notes } from './elements.js';
import { markup, Markup } from './markup.js';
import * as sections from './sections.js';
import { STYLE } from './style.js';

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

/** A workflow is questioned at its last step that can be. */
async function answersOnLast(calls: readonly sections.Call[], options: AnalysisOptions): Promise<Answer[]> {
  for (const { service, solved } of calls.toReversed()) {
    const answers = await answersOn(service, solved, options);
    if (answers.length > 0) return answers;
  }
  return [];
}

function reproduction({ name, workflow }: Service): Markup {
  const command = workflow ? 'xmcda workflow WORKFLOW.json --in REPORT.html' : `xmcda run ${name} REPORT.html`;
  return markup`The whole problem is stored in this HTML file, though not in a print of it. To get the result again,
  ${!workflow && 'drop the file on the page of a server, or '}run <code>${command}</code>.`;
}

export function asHtml(options: AnalysisOptions): Encoder<string> {
  return async (solution, { service, inputs }) => {
    const { solved } = solution;
    if (!solved) throw new Error('A report needs a problem that was solved here.');
    const call = { service, solved: { ...solved, inputs } };
    const steps = callsOfWorkflow(solved);
    const answers = await answersOnLast(service.workflow ? [...steps.values()] : [call], options);
    const { main, further } = await sections.results(call, solution);
    const warnings: Message[] = [];
    const [request] = await unlessRefused(() => requestFor(service, inputs), warnings, 'The copy of the problem');
    const version = `xmcda-suite ${packageVersion()}`;
    const title = [sections.titleOf(service), findingOf(service, solved)].filter(Boolean).join(': ');
    return `${
      markup`<!doctype html>
        <html lang="en">
          <head>
            <meta charset="utf-8" />
            <meta http-equiv="Content-Security-Policy" content="${POLICY}" />
            <meta name="viewport" content="width=device-width, initial-scale=1" />
            <meta name="generator" content="${version}" />
            <title>${title}</title>
            ${new Markup(`<style>${STYLE}</style>`)}
          </head>
          <body>
            ${[
              sections.opening(call, answers),
              main,
              await sections.problem(call),
              await sections.analyses(call, answers),
              sections.method(call, steps),
              further,
              await sections.steps(call, steps),
            ]}
            <footer class="short">
              <h2>About this report</h2>
              <p>Computed by ${version}, service <code>${service.name}</code>. ${request && reproduction(service)}</p>
              ${notes(warnings)}
            </footer>
            ${request && new Markup(embedProblem(service.name, request))}
          </body>
        </html>`.text
    }\n`;
  };
}
