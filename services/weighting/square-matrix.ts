import type { Matrix } from '../../src/methods/common/relations.js';
import type { Relation } from '../../src/model/fragment.js';
import { idsIn } from '../../src/model/relation.js';
import { valuedRelation } from '../../src/engine/declare.js';

/** A matrix in which an id without any number still takes part: it gets the entry that an empty `diagonal` stands for. */
export function squareMatrix(relation: Relation, diagonal: number): Matrix {
  const matrix = valuedRelation(relation);
  const valued = idsIn(matrix);
  for (const id of idsIn(relation)) if (!valued.has(id)) matrix.put(id, id, diagonal);
  return matrix;
}
