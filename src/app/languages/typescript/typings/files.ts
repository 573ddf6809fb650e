/** A row of `files.sampleSales`. */
export interface SampleSale {
  date: Date;
  store: string;
  postcode: string;
  product: string;
  quantity: number;
  'unit price': number;
  paid: boolean;
  discount: number | null;
}

/** The files of the Data panel, by name. */
export interface Files {
  /** Twelve made-up sales, from a CSV file that comes with LINQ Lab. */
  sampleSales: SampleSale[];
}

/**
 * The files of the Data panel, fresh for each run. Drop a file on the page to add it. A table is an
 * array of rows, a workbook of several sheets has one array per sheet, XML is its root element,
 * and a SQLite file has a property for each table, as `db` does.
 *
 * @example
 * ```ts
 * files.sampleSales.sum(s => s.quantity).dump();
 * ```
 */
export declare const files: Files;
