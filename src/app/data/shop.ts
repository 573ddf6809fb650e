// Shared links depend on every value made here: a test pins them.

export interface Customer {
  id: number;
  /** The name of the business. */
  name: string;
  city: string;
  country: string;
}

export interface Product {
  id: number;
  name: string;
  category: string;
  price: number;
  inStock: number;
}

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
type Draw = (bound: number) => number;

/** The Park-Miller generator, whose arithmetic is exact in doubles on every machine. */
function seededDraw(seed: number): Draw {
  const modulus = 2_147_483_647;
  let state = seed;
  return bound => {
    state = (state * 48_271) % modulus;
    return Math.floor((state / modulus) * bound);
  };
}

function createCustomers(draw: Draw): Customer[] {
  const towns = Object.entries(citiesByCountry).flatMap(([country, cities]) =>
    cities.map(city => ({ city, country })),
  );
  const [firsts, seconds] = [places.split(' '), trades.split(' ')];
  return Array.from({ length: firsts.length * seconds.length }, (_, index) => {
    const [round, place] = [Math.floor(index / firsts.length), index % firsts.length];
    const name = `${firsts[place]} ${seconds[(round + place) % seconds.length]}`;
    return { id: index + 1, name, ...towns[draw(towns.length)] };
  });
}

function createProducts(draw: Draw): Product[] {
  return Object.entries(goodsByCategory)
    .flatMap(([category, names]) => names.map(name => ({ name, category })))
    .map((goods, index) => ({
      id: index + 1,
      ...goods,
      // Quarters add up exactly, as C#'s decimal would.
      price: (6 + draw(120)) / 4,
      inStock: draw(8) === 0 ? 0 : 1 + draw(150),
    }));
}

function createLines(draw: Draw, products: Product[]): OrderLine[] {
  const chosen = new Set(Array.from({ length: 1 + draw(4) }, () => draw(products.length)));
  return [...chosen].map(index => ({
    productId: products[index].id,
    quantity: 1 + draw(12),
    unitPrice: products[index].price,
  }));
}

function createOrders(draw: Draw, customers: Customer[], products: Product[]): Order[] {
  const buyers = customers.slice(0, -customersWithoutOrders);
  const sold = products.slice(0, -productsNeverOrdered);
  // The larger of two draws makes business grow; the smaller gives the shop its regulars.
  const days = Array.from({ length: orderCount }, () => Math.max(draw(dayCount), draw(dayCount)));
  return days
    .sort((a, b) => a - b)
    .map((day, index) => {
      const shippedDay = day + 1 + draw(9);
      const shipped = draw(50) > 0 && shippedDay < dayCount;
      return {
        id: index + 1,
        customerId: buyers[Math.min(draw(buyers.length), draw(buyers.length * 2))].id,
        date: new Date(firstDay + day * dayMs),
        shippedDate: shipped ? new Date(firstDay + shippedDay * dayMs) : null,
        lines: createLines(draw, sold),
      };
    });
}

export function createShop(): Shop {
  const draw = seededDraw(20_071_119);
  const customers = createCustomers(draw);
  const products = createProducts(draw);
  return { customers, products, orders: createOrders(draw, customers, products) };
}
