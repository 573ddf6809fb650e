import type { DataContext, Queryable, Table } from '../../../providers/sql/types.ts';
import type {
  Concert,
  Customer,
  Department,
  Employee,
  Movie,
  Order,
  OrderLine,
  Product,
  Singer,
  Standard,
  Student,
} from './bundled-data.ts';

export type {
  DataContext,
  OrderedQueryable,
  Queryable,
  Table,
} from '../../../providers/sql/types.ts';

/** A row to insert. Without an id, the database picks one. */
type New<T> = Omit<T, 'id'> & { id?: number };

interface OrderLineRow extends OrderLine {
  id: number;
  /** The `id` of one of the `orders`. */
  orderId: number;
}

interface OrderRow extends Omit<Order, 'lines'> {
  /** Its rows of `orderLines`: a subquery inside a query, and a statement of its own outside. */
  readonly lines: Queryable<OrderLineRow>;
}

interface StudentSubjectRow {
  id: number;
  /** The `id` of one of the `students`. */
  studentId: number;
  subject: string;
}

interface StudentRow extends Omit<Student, 'subjects'> {
  /** From `studentSubjects`: a subquery inside a query, and a statement of its own outside. */
  readonly subjects: Queryable<string>;
}

interface BundledDatabase extends DataContext {
  readonly movies: Table<Movie, Movie>;
  readonly singers: Table<Singer, New<Singer>>;
  readonly concerts: Table<Concert, Concert>;
  /** A table with one column, `name`. */
  readonly bands: Queryable<string>;
  readonly students: Table<StudentRow, New<Omit<Student, 'subjects'>>>;
  /** The `subjects` of all students. */
  readonly studentSubjects: Table<StudentSubjectRow, New<StudentSubjectRow>>;
  readonly standards: Table<Standard, New<Standard>>;
  readonly employees: Table<Employee, New<Employee>>;
  readonly departments: Table<Department, New<Department>>;
  readonly customers: Table<Customer, New<Customer>>;
  readonly products: Table<Product, New<Product>>;
  readonly orders: Table<OrderRow, New<Omit<Order, 'lines'>>>;
  /** The `lines` of all orders. */
  readonly orderLines: Table<OrderLineRow, New<OrderLineRow>>;
}

/**
 * The bundled data in a SQLite database, fresh for each run. A query on one of its tables becomes
 * SQL, which the SQL tab shows.
 *
 * @example
 * ```ts
 * db.employees.where(e => e.age > 30).select(e => e.name).dump();
 * ```
 */
export declare const db: BundledDatabase;
