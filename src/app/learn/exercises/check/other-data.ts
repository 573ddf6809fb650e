// What Check tries an answer on besides the visible data. Many values are here to catch one of the
// exercises' known mistakes, and a test says so if a change lets one through.
import type * as Collections from '../../../data/collections.ts';
import type { Order, Shop } from '../../../data/shop.ts';

export type DataSets = typeof Collections & Shop;

type Line = [productId: number, quantity: number, unitPrice: number];

function order(id: number, customerId: number, isShipped: boolean, ...lines: Line[]): Order {
  const day = (date: number): Date => new Date(Date.UTC(2025, 2, date, 12));
  return {
    id,
    customerId,
    date: day(id),
    shippedDate: isShipped ? day(id + 2) : null,
    lines: lines.map(([productId, quantity, unitPrice]) => ({ productId, quantity, unitPrice })),
  };
}

/** Equal keys, repeated elements, values right on a task's limit, and ids that are no positions. */
export const withTies: DataSets = {
  movies: [
    { name: 'Night Train', releaseYear: 1990, rating: 4.5 },
    { name: 'Zero Hour', releaseYear: 2000, rating: 4.8 },
    { name: 'Marigold', releaseYear: 1995, rating: 4.8 },
    { name: 'The Long Field', releaseYear: 1999, rating: 4.2 },
    { name: 'Blue Harbour', releaseYear: 1979, rating: 4.8 },
    { name: 'Afterglow', releaseYear: 1989, rating: 4.2 },
    { name: 'Kites', releaseYear: 2004, rating: 4.51 },
  ],
  singers: [
    { id: 5, firstName: 'Nina', lastName: 'Vale', birthYear: 1960 },
    { id: 3, firstName: 'Otto', lastName: 'Reed', birthYear: 1971 },
    { id: 1, firstName: 'June', lastName: 'Hart', birthYear: 1960 },
    { id: 4, firstName: 'Sam', lastName: 'Rook', birthYear: 1960 },
    { id: 2, firstName: 'Ida', lastName: 'Lund', birthYear: 1971 },
  ],
  concerts: [
    { singerId: 3, concertCount: 60, year: 1992 },
    { singerId: 5, concertCount: 61, year: 1970 },
    { singerId: 3, concertCount: 61, year: 1990 },
    { singerId: 1, concertCount: 20, year: 1969 },
    { singerId: 5, concertCount: 20, year: 1985 },
    { singerId: 2, concertCount: 88, year: 1999 },
    { singerId: 4, concertCount: 9, year: 1985 },
  ],
  bands: [
    'Moths',
    'Low Tides',
    'Echo',
    'Night Owls',
    'Paper Kites of Spain',
    'eleven',
    'Bolt',
    'The Very Last Orchestra',
    'Moths',
    'ZINC',
    'Anvil',
    'A Long Way from Anywhere',
  ],
  students: [
    { id: 6, name: 'Zara', age: 20, standardId: 1, subjects: ['Art History', 'Music'] },
    { id: 2, name: 'Omar', age: 19, standardId: 2, subjects: ['Maths', 'Art'] },
    { id: 4, name: 'Lena', age: 20, standardId: 1, subjects: ['Music', 'Maths'] },
    { id: 1, name: 'Kim', age: 20, standardId: 4, subjects: ['Art'] },
    { id: 3, name: 'Kim', age: 22, standardId: 0, subjects: ['Latin', 'Art'] },
    { id: 5, name: 'Ben', age: 19, standardId: 2, subjects: ['Latin'] },
  ],
  standards: [
    { id: 4, name: 'Evening class' },
    { id: 1, name: 'First year' },
    { id: 2, name: 'Second year' },
  ],
  departments: [
    { id: 2, name: 'Design' },
    { id: 7, name: 'Legal' },
    { id: 1, name: 'Sales' },
  ],
  employees: [
    { id: 1, name: 'Uma', gender: 'Female', age: 24, salary: 7000, departmentId: 2 },
    { id: 2, name: 'Theo', gender: 'Male', age: 45, salary: 7000, departmentId: 2 },
    { id: 3, name: 'Vic', gender: 'Male', age: 24, salary: 5000, departmentId: 1 },
    { id: 4, name: 'Rosa', gender: 'Female', age: 38, salary: 7000, departmentId: 7 },
    { id: 5, name: 'Will', gender: 'Male', age: 33, salary: 3900, departmentId: null },
    { id: 6, name: 'Sue', gender: 'Female', age: 50, salary: 7000, departmentId: 1 },
    { id: 7, name: 'Uma', gender: 'Female', age: 29, salary: 5600, departmentId: 2 },
  ],
  customers: [
    { id: 3, name: 'Quay Deli', city: 'Porto', country: 'Portugal' },
    { id: 1, name: 'Mill Café', city: 'Cork', country: 'Ireland' },
    { id: 2, name: 'Park Diner', city: 'Braga', country: 'Portugal' },
  ],
  products: [
    { id: 2, name: 'Oolong', category: 'Tea', price: 9, inStock: 0 },
    { id: 4, name: 'Fudge', category: 'Sweets', price: 4, inStock: 12 },
    { id: 1, name: 'Assam', category: 'Tea', price: 5, inStock: 30 },
    { id: 3, name: 'Plums', category: 'Fruit', price: 2, inStock: 8 },
  ],
  orders: [
    order(4, 3, false, [4, 5, 4]),
    order(1, 3, false, [1, 4, 5]),
    order(2, 1, true, [2, 2, 8], [4, 1, 4]),
    order(3, 2, false, [4, 10, 3], [1, 1, 5]),
    order(5, 1, false, [2, 1, 9]),
  ],
};

/** Few rows, nulls, empty lists, empty groups, and searches that find nothing. */
export const withGaps: DataSets = {
  movies: [
    { name: 'Old Rope', releaseYear: 1962, rating: 3 },
    { name: 'Static', releaseYear: 2021, rating: 3.5 },
  ],
  singers: [
    { id: 2, firstName: 'Eva', lastName: 'Stone', birthYear: 1940 },
    { id: 1, firstName: 'Max', lastName: 'Field', birthYear: 1988 },
  ],
  concerts: [
    { singerId: 2, concertCount: 70, year: 1966 },
    { singerId: 2, concertCount: 0, year: 1961 },
  ],
  bands: ['Tundra', 'Wren', 'Coal Dust', 'Gravel', 'Mosaic', 'Juniper', 'Dune'],
  students: [
    { id: 1, name: 'Noor', age: 17, standardId: 0, subjects: [] },
    { id: 2, name: 'Finn', age: 19, standardId: 1, subjects: ['Drama'] },
    { id: 3, name: 'Cleo', age: 18, standardId: 0, subjects: [] },
  ],
  standards: [
    { id: 1, name: 'Juniors' },
    { id: 2, name: 'Seniors' },
    { id: 3, name: 'Leavers' },
  ],
  departments: [
    { id: 1, name: 'Stores' },
    { id: 2, name: 'Research' },
    { id: 3, name: 'Transport' },
  ],
  employees: [
    { id: 1, name: 'Gus', gender: 'Male', age: 61, salary: 4100, departmentId: null },
    { id: 2, name: 'Hana', gender: 'Female', age: 36, salary: 4999, departmentId: 3 },
    { id: 3, name: 'Ivo', gender: 'Male', age: 22, salary: 4500, departmentId: null },
  ],
  customers: [
    { id: 1, name: 'Dock Canteen', city: 'Lima', country: 'Peru' },
    { id: 2, name: 'Hill Stores', city: 'Graz', country: 'Austria' },
    { id: 3, name: 'Bay Bistro', city: 'Accra', country: 'Ghana' },
  ],
  products: [
    { id: 1, name: 'Cocoa', category: 'Pantry', price: 6, inStock: 5 },
    { id: 2, name: 'Nutmeg', category: 'Spices', price: 3, inStock: 0 },
    { id: 3, name: 'Barley', category: 'Pantry', price: 2, inStock: 40 },
  ],
  orders: [order(1, 1, true, [1, 2, 6]), order(2, 2, false)],
};
