import type { Hierarchy } from '../model/hierarchy.js';
import { drawBoxes } from './boxes.js';
import { type Figure, firstOf } from './figure.js';
import { labelsOf, wrap } from './labels.js';

const BOX_WIDTH = 150;

export interface TreeLabels {
  /** What stands under a node's id; without an id, under the whole. */
  readonly linesOf: (id?: string) => readonly string[];
  readonly note: string;
}

/** The criteria below one box for the whole, unless they have a single goal. */
export async function hierarchyTree(tree: Hierarchy, { linesOf, note }: TreeLabels): Promise<Figure> {
  const [ids, fewer] = firstOf(tree.nodesBelow(), 'nodes, from the top,');
  const nodes = tree.childrenOf().length > 1 ? [undefined, ...ids] : ids;
  const labels = labelsOf(
    nodes.map((id) => id ?? 'overall'),
    3 * BOX_WIDTH,
  );
  const boxes = nodes.map((id, i) => {
    const bold = tree.childrenOf(id).length > 0;
    const lines = linesOf(id).flatMap((line) => wrap(line, BOX_WIDTH));
    return [
      { lines: wrap(labels[i], BOX_WIDTH, { bold }), marked: bold },
      ...(lines.length > 0 ? [{ lines, marked: false }] : []),
    ];
  });
  const arcs = nodes.map((parent) => nodes.map((id) => id !== undefined && tree.parentOf(id) === parent));
  return {
    drawing: await drawBoxes(boxes, arcs),
    notes: [note, ...fewer],
    sentences: ids.map((id) => {
      const parent = tree.parentOf(id);
      return `${[parent === undefined ? id : `${id}, under ${parent}`, ...linesOf(id)].join('; ')}.`;
    }),
  };
}
