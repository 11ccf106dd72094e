import { type Box, drawBoxes } from './boxes.js';
import { type Figure, firstOf } from './figure.js';
import { wrap } from './labels.js';

const BOX_WIDTH = 320;

export interface WorkflowNode {
  readonly name: string;
  /** Only a step has one. */
  readonly service?: string;
  /** The outputs of the workflow that it gives. */
  readonly gives: readonly string[];
  /** The nodes that feed it. */
  readonly sources: readonly WorkflowNode[];
}

/** A box for each input and each step, and an arrow for each flow of data. */
export async function workflowGraph(all: readonly WorkflowNode[]): Promise<Figure> {
  const [nodes, fewer] = firstOf(all, 'inputs and steps');
  const boxes = nodes.map(({ name, service, gives }): Box => {
    const bold = service !== undefined;
    const details = [...(bold && service !== name ? [service] : []), ...gives.map((port) => `→ ${port}`)];
    return [
      { lines: wrap(name, BOX_WIDTH, { bold }), marked: bold },
      ...(details.length > 0 ? [{ lines: details.flatMap((line) => wrap(line, BOX_WIDTH)), marked: false }] : []),
    ];
  });
  return {
    drawing: await drawBoxes(
      boxes,
      nodes.map((from) => nodes.map((to) => to.sources.includes(from))),
    ),
    notes: ['Steps are bold, and the other boxes are inputs. → marks an output of the workflow.', ...fewer],
    sentences: nodes.flatMap(({ name, service, sources }) =>
      service ? `${name} runs ${service} on ${sources.map((one) => one.name).join(', ') || 'fixed values'}.` : [],
    ),
  };
}
