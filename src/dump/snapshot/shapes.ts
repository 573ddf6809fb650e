import { hasKind, type Item, type ObjectNode, type Shape, type ValueNode } from './nodes.ts';

/** Lets the objects of one collection share their property names. */
export class ShapeTable {
  readonly shapes: Shape[] = [];
  readonly #indexes = new Map<string, number>();
  #latest = 0;

  pack(node: ValueNode): Item {
    if (!hasKind(node, 'object') || node.cut) return node;
    if (!this.#fitsLatest(node)) this.#latest = this.#indexOf(node);
    return [this.#latest, ...node.values];
  }

  #fitsLatest({ type, keys, isTuple }: ObjectNode): boolean {
    const shape = this.shapes.at(this.#latest);
    if (!shape || shape.type !== type || shape.keys.length !== keys.length) return false;
    return shape.isTuple === isTuple && keys.every((key, index) => key === shape.keys[index]);
  }

  #indexOf({ type, keys, isTuple }: ObjectNode): number {
    const shape = { ...(type !== undefined && { type }), keys, ...(isTuple && { isTuple }) };
    const signature = JSON.stringify(shape);
    const index = this.#indexes.get(signature) ?? this.shapes.push(shape) - 1;
    this.#indexes.set(signature, index);
    return index;
  }
}
