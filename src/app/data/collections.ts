// The rows of the small collections. data-sets.ts describes them.
import type { RowOf } from './row-of.ts';

export type Movie = RowOf<'movies'>;
export type Singer = RowOf<'singers'>;
export type Concert = RowOf<'concerts'>;
export type Student = RowOf<'students'>;
export type Standard = RowOf<'standards'>;
export type Department = RowOf<'departments'>;
export type Employee = RowOf<'employees'>;

export const movies: Movie[] = [
  { name: 'Titanic', releaseYear: 1998, rating: 4.5 },
  { name: 'The Fifth Element', releaseYear: 1997, rating: 4.6 },
  { name: 'Terminator 2', releaseYear: 1991, rating: 4.7 },
  { name: 'Avatar', releaseYear: 2009, rating: 5 },
  { name: 'Platoon', releaseYear: 1986, rating: 4 },
  { name: 'My Neighbor Totoro', releaseYear: 1988, rating: 5 },
];

export const singers: Singer[] = [
  { id: 1, firstName: 'Freddie', lastName: 'Mercury', birthYear: 1964 },
  { id: 2, firstName: 'Elvis', lastName: 'Presley', birthYear: 1954 },
  { id: 3, firstName: 'Chuck', lastName: 'Berry', birthYear: 1954 },
  { id: 4, firstName: 'Ray', lastName: 'Charles', birthYear: 1950 },
  { id: 5, firstName: 'David', lastName: 'Bowie', birthYear: 1964 },
];

export const concerts: Concert[] = [
  { singerId: 1, concertCount: 53, year: 1979 },
  { singerId: 1, concertCount: 74, year: 1980 },
  { singerId: 1, concertCount: 38, year: 1981 },
  { singerId: 2, concertCount: 43, year: 1970 },
  { singerId: 2, concertCount: 64, year: 1968 },
  { singerId: 3, concertCount: 32, year: 1960 },
  { singerId: 3, concertCount: 51, year: 1961 },
  { singerId: 3, concertCount: 95, year: 1962 },
  { singerId: 4, concertCount: 42, year: 1950 },
  { singerId: 4, concertCount: 12, year: 1951 },
  { singerId: 5, concertCount: 53, year: 1983 },
];

export const bands: string[] = [
  'ACDC',
  'Queen',
  'Aerosmith',
  'Iron Maiden',
  'Megadeth',
  'Metallica',
  'Cream',
  'Oasis',
  'Abba',
  'Blur',
  'Chic',
  'Eurythmics',
  'Genesis',
  'INXS',
  'Midnight Oil',
  'Kent',
  'Madness',
  'Manic Street Preachers',
  'Noir Desir',
  'The Offspring',
  'Pink Floyd',
  'Rammstein',
  'Red Hot Chili Peppers',
  'Tears for Fears',
  'Deep Purple',
  'KISS',
];

export const students: Student[] = [
  { id: 1, name: 'John', age: 18, standardId: 1, subjects: ['Maths', 'Physics'] },
  { id: 2, name: 'Steve', age: 21, standardId: 1, subjects: ['History'] },
  { id: 3, name: 'Bill', age: 18, standardId: 2, subjects: ['Maths', 'Art', 'Music'] },
  { id: 4, name: 'Ram', age: 20, standardId: 2, subjects: ['Physics', 'Art'] },
  { id: 5, name: 'Ron', age: 21, standardId: 0, subjects: [] },
];

export const standards: Standard[] = [
  { id: 1, name: 'Standard 1' },
  { id: 2, name: 'Standard 2' },
  { id: 3, name: 'Standard 3' },
];

export const departments: Department[] = [
  { id: 1, name: 'HR' },
  { id: 2, name: 'IT' },
  { id: 3, name: 'Payroll' },
];

export const employees: Employee[] = [
  { id: 1, name: 'John', gender: 'Male', age: 30, salary: 5000, departmentId: 1 },
  { id: 2, name: 'Jane', gender: 'Female', age: 28, salary: 5000, departmentId: 1 },
  { id: 3, name: 'Bob', gender: 'Male', age: 35, salary: 6000, departmentId: 2 },
  { id: 4, name: 'Mary', gender: 'Female', age: 41, salary: 7200, departmentId: 2 },
  { id: 5, name: 'Anne', gender: 'Female', age: 26, salary: 4800, departmentId: 2 },
  { id: 6, name: 'Paul', gender: 'Male', age: 52, salary: 6500, departmentId: null },
];
