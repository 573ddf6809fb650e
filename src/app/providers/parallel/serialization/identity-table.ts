/** What a set of values is to a query. */
export type Role = 'built-in' | 'callback' | 'seed' | 'element' | 'result';

/** Where an object was first found: as item number `slot` of the object with the id `parentId`. */
export interface Origin {
  parentId: number;
  slot: number;
}

/**
 * Numbers objects, so that an original and its copy in a worker have one id. That keeps `===` true
 * in the worker, and lets a returned element be replaced by its original. Each table continues its
 * parent's numbering: built-ins first, then captured values, a chunk's elements, and its results.
 */
export class IdentityTable {
  readonly role: Role;
  readonly firstId: number;
  readonly objects: object[];
  readonly #parent: IdentityTable | undefined;
  readonly #origins: (Origin | undefined)[] = [];
  #ids: Map<object, number> | undefined;

  constructor(role: Role, parent?: IdentityTable, objects: object[] = []) {
    this.role = role;
    this.firstId = parent ? parent.firstId + parent.objects.length : 0;
    this.objects = objects;
    this.#parent = parent;
  }

  add(object: object, origin: Origin | undefined): number {
    const id = this.firstId + this.objects.length;
    this.#index().set(object, id);
    this.objects.push(object);
    this.#origins.push(origin);
    return id;
  }

  idOf(object: object): number | undefined {
    return this.#parent?.idOf(object) ?? this.#index().get(object);
  }

  /** The table that gave out an id: this one or an ancestor. */
  ownerOf(id: number): IdentityTable {
    return id < this.firstId && this.#parent ? this.#parent.ownerOf(id) : this;
  }

  objectAt(id: number): object {
    const { objects, firstId } = this.ownerOf(id);
    return objects[id - firstId];
  }

  originOf(id: number): Origin | undefined {
    const owner = this.ownerOf(id);
    return owner.#origins[id - owner.firstId];
  }

  /** Built on demand: the receiving side needs it only if a result holds an object. */
  #index(): Map<object, number> {
    return (this.#ids ??= new Map(this.objects.map((object, at) => [object, this.firstId + at])));
  }
}
