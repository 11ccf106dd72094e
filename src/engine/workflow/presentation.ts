// A workflow shows its result as the steps that give its outputs do.
import { rankingDiagram, scoreBars, valueBars, weightBars } from '../answer/charts.js';
import { findingOf } from '../answer/findings.js';
import { picturesOf } from '../answer/pictures.js';
import type { Chart, Picture, Solved } from '../answer/presentation.js';
import type { Payload, PortTag } from '../port.js';
import type { Declaration, Service } from '../service.js';
import type { Graph, Step } from './graph.js';
import type { Run } from './run.js';

/** The key under which a workflow's result holds its run. No output can bear it. */
export const RUN = Symbol('run');

type Result = Readonly<Record<string, Payload>> & { readonly [RUN]: Run };

/** An author who gives an output one of these names says what it is, whichever step it comes from. */
const CHARTS_BY_NAME: readonly (readonly [port: string, tag: PortTag, chart: Chart])[] = [
  ['scores', 'alternativesValues', scoreBars],
  ['weights', 'criteriaValues', weightBars],
  ['ranks', 'alternativesValues', rankingDiagram],
];

function pictureOfPayload(port: string, chart: Chart): Picture<Result> {
  const draw: Picture<Result>['draw'] = (result, solved) => {
    const contentOn = (name: string): unknown => result[name]?.fragments[0]?.content;
    return chart.draw(contentOn(port) as never, { ...solved, result: { ranks: contentOn('ranks') } });
  };
  return { ...chart, outputs: [port], draw };
}

/** Those of a step's pictures whose main output the workflow returns. */
function picturesOfStep(step: Step, { outputs }: Graph): Picture<Result>[] {
  const returnedAs = (port: string): string[] =>
    [...outputs].flatMap(([name, link]) => (link.step === step && link.port === port ? name : []));
  return picturesOf(step.service)
    .filter((picture) => returnedAs(picture.outputs[0]).length > 0)
    .map((picture) => ({
      ...picture,
      outputs: picture.outputs.flatMap(returnedAs),
      draw: (result) => {
        const solved = result[RUN].solvedAt(step) as Solved;
        return picture.draw(solved.result as never, solved);
      },
    }));
}

export function presentationOf(graph: Graph): Pick<Declaration, 'pictures' | 'finding'> {
  const links = [...graph.outputs];
  const steps = [...new Set(links.map(([, { step }]) => step))];
  const byName = CHARTS_BY_NAME.filter(([port, tag]) => graph.outputs.get(port)?.output.tag === tag);
  const values = links.find(([, { output }]) => output.tag === 'alternativesValues');
  const bySteps = steps.flatMap((step) => picturesOfStep(step, graph));
  const isBars = ({ name }: Picture<Result>): boolean =>
    [scoreBars, weightBars, valueBars].some((one) => one.name === name);
  return {
    pictures: [
      ...bySteps.filter((picture) => !isBars(picture)),
      ...byName.map(([port, , chart]) => pictureOfPayload(port, chart)),
      ...bySteps.filter(isBars),
      ...(values && byName.length === 0 ? [pictureOfPayload(values[0], valueBars)] : []),
    ],
    finding: (result: Result) => {
      const findings = steps.flatMap((step) => {
        const text = findingOf(step.service, result[RUN].solvedAt(step));
        return text ? { name: step.name, purpose: step.service.purpose, text } : [];
      });
      // Two rankings, say, must be told apart.
      const needsNames = new Set(findings.map(({ purpose }) => purpose)).size < findings.length;
      return findings.map(({ name, text }) => (needsNames ? `Step ${name}: ${text}` : text)).join(' ') || undefined;
    },
  };
}

/** The steps that a workflow ran, by name and in their order; none for any other service. */
export function callsOfWorkflow({
  result,
}: Solved): Map<string, { readonly service: Service; readonly solved: Solved }> {
  const steps = [...((result as Partial<Result>)[RUN]?.solutions ?? [])];
  return new Map(
    steps.flatMap(([{ name, service }, { solved }]) => (solved ? [[name, { service, solved }] as const] : [])),
  );
}
