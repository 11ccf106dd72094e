import type { WorkflowNode } from '../../pictures/workflow.js';
import type { LazyCatalogue } from '../lazy-catalogue.js';
import { readWorkflow } from './definition.js';
import { graphOf, type Step } from './graph.js';

/** The graph of a workflow, as SVG. */
export async function drawWorkflow(json: unknown, catalogue: LazyCatalogue): Promise<string> {
  const workflow = readWorkflow(json);
  const names = Object.values(workflow.steps).map(({ service }) => service);
  const { steps, outputs } = graphOf(workflow, await catalogue.load(names));
  // An input is known by its name, which a step may bear too.
  const nodes = new Map<string | Step, WorkflowNode>();
  for (const step of steps) {
    const sources = [...step.feeds.values()].flatMap((feed) => {
      if ('literal' in feed) return [];
      if ('step' in feed) return nodes.get(feed.step) ?? [];
      if (!nodes.has(feed.input)) nodes.set(feed.input, { name: feed.input, gives: [], sources: [] });
      return nodes.get(feed.input) ?? [];
    });
    const gives = [...outputs].flatMap(([name, link]) => (link.step === step ? name : []));
    nodes.set(step, { name: step.name, service: step.service.name, gives, sources: [...new Set(sources)] });
  }
  const { workflowGraph } = await import('../../pictures/workflow.js');
  const { frame } = await import('../../pictures/figure.js');
  return frame('The steps of the workflow', await workflowGraph([...nodes.values()]));
}
