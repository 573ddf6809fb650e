// Shared links depend on every value made here: a test pins them.
import type { RowOf } from './row-of.ts';

export type Customer = RowOf<'customers'>;
export type Product = RowOf<'products'>;
export type Order = RowOf<'orders'>;
export type OrderLine = Order['lines'][number];

export interface Shop {
  customers: Customer[];
  products: Product[];
  orders: Order[];
}

const citiesByCountry = {
  Brazil: ['Recife', 'São Paulo'],
  Canada: ['Montréal', 'Vancouver'],
  France: ['Lyon', 'Paris'],
  Germany: ['Berlin', 'Köln', 'Leipzig'],
  India: ['Chennai', 'Pune'],
  Japan: ['Kyoto', 'Osaka'],
  Kenya: ['Nairobi'],
  Norway: ['Bergen', 'Oslo'],
};
const goodsByCategory = {
  Bakery: ['Rye Bread', 'Croissants', 'Oat Biscuits', 'Bagels', 'Gingerbread'],
  Coffee: ['Espresso Beans', 'Filter Coffee', 'Decaf Beans', 'Cold Brew', 'Mocha Blend'],
  Dairy: ['Butter', 'Goat Cheese', 'Yoghurt', 'Cheddar', 'Cream'],
  Fruit: ['Dried Figs', 'Dates', 'Lemons', 'Mangoes', 'Cherries'],
  Pantry: ['Olive Oil', 'Honey', 'Basmati Rice', 'Red Lentils', 'Maple Syrup'],
  Spices: ['Saffron', 'Cinnamon', 'Black Pepper', 'Cardamom', 'Vanilla Pods'],
  Sweets: ['Dark Chocolate', 'Marzipan', 'Liquorice', 'Nougat', 'Toffee'],
  Tea: ['Sencha', 'Earl Grey', 'Rooibos', 'Masala Chai', 'Mint Tea'],
};
const places = 'Harbour Hilltop Corner Garden Station Riverside Lantern Meadow Orchard Bridge';
const trades = 'Café Deli Market Kitchen Bistro Grocers Canteen Bakery Diner Stores';

const orderCount = 3000;
/** So that a left join has something to find. */
const customersWithoutOrders = 4;
const productsNeverOrdered = 2;
const dayMs = 86_400_000;
/** At noon, the date is the same in nearly every time zone. */
const firstDay = Date.UTC(2023, 0, 1, 12);
const dayCount = 1096;

/** Gives a whole number from 0 up to, but without, `bound`. */
type RandomInteger = (bound: number) => number;

/** The Park-Miller generator, whose arithmetic is exact in doubles on every machine. */
function seededRandom(seed: number): RandomInteger {
  const modulus = 2_147_483_647;
  let state = seed;
  return bound => {
    state = (state * 48_271) % modulus;
    return Math.floor((state / modulus) * bound);
  };
}

function createCustomers(random: RandomInteger): Customer[] {
  const towns = Object.entries(citiesByCountry).flatMap(([country, cities]) =>
    cities.map(city => ({ city, country })),
  );
  const [firsts, seconds] = [places.split(' '), trades.split(' ')];
  return Array.from({ length: firsts.length * seconds.length }, (_, index) => {
    const [round, place] = [Math.floor(index / firsts.length), index % firsts.length];
    const name = `${firsts[place]} ${seconds[(round + place) % seconds.length]}`;
    return { id: index + 1, name, ...towns[random(towns.length)] };
  });
}

function createProducts(random: RandomInteger): Product[] {
  return Object.entries(goodsByCategory)
    .flatMap(([category, names]) => names.map(name => ({ name, category })))
    .map((goods, index) => ({
      id: index + 1,
      ...goods,
      // Quarters add up exactly, as C#'s decimal would.
      price: (6 + random(120)) / 4,
      inStock: random(8) === 0 ? 0 : 1 + random(150),
    }));
}

function createLines(random: RandomInteger, products: Product[]): OrderLine[] {
  const chosen = new Set(Array.from({ length: 1 + random(4) }, () => random(products.length)));
  return [...chosen].map(index => ({
    productId: products[index].id,
    quantity: 1 + random(12),
    unitPrice: products[index].price,
  }));
}

function createOrders(random: RandomInteger, customers: Customer[], products: Product[]): Order[] {
  const buyers = customers.slice(0, -customersWithoutOrders);
  const sold = products.slice(0, -productsNeverOrdered);
  // Taking the larger of two random days puts more orders in later years.
  const days = Array.from({ length: orderCount }, () =>
    Math.max(random(dayCount), random(dayCount)),
  );
  return days
    .sort((a, b) => a - b)
    .map((day, index) => {
      const shippedDay = day + 1 + random(9);
      const shipped = random(50) > 0 && shippedDay < dayCount;
      return {
        id: index + 1,
        // Taking the smaller of two gives some customers many more orders than others.
        customerId: buyers[Math.min(random(buyers.length), random(buyers.length * 2))].id,
        date: new Date(firstDay + day * dayMs),
        shippedDate: shipped ? new Date(firstDay + shippedDay * dayMs) : null,
        lines: createLines(random, sold),
      };
    });
}

export function createShop(): Shop {
  const random = seededRandom(20_071_119);
  const customers = createCustomers(random);
  const products = createProducts(random);
  return { customers, products, orders: createOrders(random, customers, products) };
}
