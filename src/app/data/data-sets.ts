// Describes the bundled data sets. Every language makes its declarations of them from this.
import type { DataType } from './data-type.ts';

export interface DataSetDescription {
  /** The name under which a snippet finds the list of rows. */
  name: string;
  /** Markdown, for the editor's hover. */
  description: string;
  row: DataType;
}

const text = { kind: 'text' } as const;
const integer = { kind: 'integer', bits: 32 } as const;
const real = { kind: 'real' } as const;
const money = { kind: 'decimal' } as const;
const date = { kind: 'date' } as const;

export const collectionDescriptions = [
  {
    name: 'movies',
    description: 'Six films, each with its release year and a rating.',
    row: {
      kind: 'record',
      name: 'Movie',
      fields: [
        { name: 'name', type: text },
        { name: 'releaseYear', type: integer },
        { name: 'rating', type: real, description: 'From 0 to 5.' },
      ],
    },
  },
  {
    name: 'singers',
    description: 'Five singers. Their tours are in `concerts`.',
    row: {
      kind: 'record',
      name: 'Singer',
      fields: [
        { name: 'id', type: integer },
        { name: 'firstName', type: text },
        { name: 'lastName', type: text },
        { name: 'birthYear', type: integer },
      ],
    },
  },
  {
    name: 'concerts',
    description: 'How many concerts each of the `singers` gave in a year.',
    row: {
      kind: 'record',
      name: 'Concert',
      fields: [
        { name: 'singerId', type: integer, description: 'The `id` of one of the `singers`.' },
        { name: 'concertCount', type: integer },
        { name: 'year', type: integer },
      ],
    },
  },
  {
    name: 'bands',
    description: 'The names of 26 bands, unsorted.',
    row: text,
  },
  {
    name: 'students',
    description: 'Five students with their subjects. All but one are in one of the `standards`.',
    row: {
      kind: 'record',
      name: 'Student',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text },
        { name: 'age', type: integer },
        {
          name: 'standardId',
          type: integer,
          description: 'The `id` of one of the `standards`, or 0 if not assigned.',
        },
        { name: 'subjects', type: { kind: 'list', item: text } },
      ],
    },
  },
  {
    name: 'standards',
    description: 'Three school classes. One has no `students`.',
    row: {
      kind: 'record',
      name: 'Standard',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text },
      ],
    },
  },
  {
    name: 'employees',
    description: 'Six employees. All but one are in one of the `departments`.',
    row: {
      kind: 'record',
      name: 'Employee',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text },
        { name: 'gender', type: text },
        { name: 'age', type: integer },
        { name: 'salary', type: money },
        {
          name: 'departmentId',
          type: { kind: 'nullable', type: integer },
          description: 'The `id` of one of the `departments`, or null if not assigned.',
        },
      ],
    },
  },
  {
    name: 'departments',
    description: 'Three departments. One has no `employees`.',
    row: {
      kind: 'record',
      name: 'Department',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text },
      ],
    },
  },
] as const satisfies DataSetDescription[];

const orderLine = {
  kind: 'record',
  name: 'OrderLine',
  fields: [
    { name: 'productId', type: integer, description: 'The `id` of one of the `products`.' },
    { name: 'quantity', type: integer },
    { name: 'unitPrice', type: money },
  ],
} as const;

export const shopDescriptions = [
  {
    name: 'customers',
    description: 'The 100 customers of a made-up shop. Four have no `orders`.',
    row: {
      kind: 'record',
      name: 'Customer',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text, description: 'The name of the business.' },
        { name: 'city', type: text },
        { name: 'country', type: text },
      ],
    },
  },
  {
    name: 'products',
    description: 'The 40 products of a made-up shop. Two were never ordered.',
    row: {
      kind: 'record',
      name: 'Product',
      fields: [
        { name: 'id', type: integer },
        { name: 'name', type: text },
        { name: 'category', type: text },
        { name: 'price', type: money },
        { name: 'inStock', type: integer },
      ],
    },
  },
  {
    name: 'orders',
    description: 'The 3,000 orders of a made-up shop, oldest first, each with its lines.',
    row: {
      kind: 'record',
      name: 'Order',
      fields: [
        { name: 'id', type: integer },
        { name: 'customerId', type: integer, description: 'The `id` of one of the `customers`.' },
        { name: 'date', type: date, description: 'Noon UTC on a day from 2023 to 2025.' },
        {
          name: 'shippedDate',
          type: { kind: 'nullable', type: date },
          description: 'Null if the order has not been shipped.',
        },
        { name: 'lines', type: { kind: 'list', item: orderLine } },
      ],
    },
  },
] as const satisfies DataSetDescription[];
