// Generated from data/data-sets.ts. To write it again: npx vitest run -u declare-data-sets

export interface Movie {
  name: string;
  releaseYear: number;
  /** From 0 to 5. */
  rating: number;
}

/** Six films, each with its release year and a rating. */
export declare const movies: Movie[];

export interface Singer {
  id: number;
  firstName: string;
  lastName: string;
  birthYear: number;
}

/** Five singers. Their tours are in `concerts`. */
export declare const singers: Singer[];

export interface Concert {
  /** The `id` of one of the `singers`. */
  singerId: number;
  concertCount: number;
  year: number;
}

/** How many concerts each of the `singers` gave in a year. */
export declare const concerts: Concert[];

/** The names of 26 bands, unsorted. */
export declare const bands: string[];

export interface Student {
  id: number;
  name: string;
  age: number;
  /** The `id` of one of the `standards`, or 0 if not assigned. */
  standardId: number;
  subjects: string[];
}

/** Five students with their subjects. All but one are in one of the `standards`. */
export declare const students: Student[];

export interface Standard {
  id: number;
  name: string;
}

/** Three school classes. One has no `students`. */
export declare const standards: Standard[];

export interface Employee {
  id: number;
  name: string;
  gender: string;
  age: number;
  salary: number;
  /** The `id` of one of the `departments`, or null if not assigned. */
  departmentId: number | null;
}

/** Six employees. All but one are in one of the `departments`. */
export declare const employees: Employee[];

export interface Department {
  id: number;
  name: string;
}

/** Three departments. One has no `employees`. */
export declare const departments: Department[];

export interface Customer {
  id: number;
  /** The name of the business. */
  name: string;
  city: string;
  country: string;
}

/** The 100 customers of a made-up shop. Four have no `orders`. */
export declare const customers: Customer[];

export interface Product {
  id: number;
  name: string;
  category: string;
  price: number;
  inStock: number;
}

/** The 40 products of a made-up shop. Two were never ordered. */
export declare const products: Product[];

export interface OrderLine {
  /** The `id` of one of the `products`. */
  productId: number;
  quantity: number;
  unitPrice: number;
}

export interface Order {
  id: number;
  /** The `id` of one of the `customers`. */
  customerId: number;
  /** Noon UTC on a day from 2023 to 2025. */
  date: Date;
  /** Null if the order has not been shipped. */
  shippedDate: Date | null;
  lines: OrderLine[];
}

/** The 3,000 orders of a made-up shop, oldest first, each with its lines. */
export declare const orders: Order[];
