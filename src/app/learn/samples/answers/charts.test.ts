import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const dates = createShop().orders.map(({ date }) => date);
const ordersIn = (year, month) =>
  dates.filter(date => date.toISOString().startsWith(`${year}-${`${month}`.padStart(2, '0')}`))
    .length;
const months = Array.from({ length: 12 }, (_, index) => index + 1);

checkChapter(
  'Charts',
  {
    'chart-bars': [
      {
        dump: {
          chart: 'bar',
          points: [
            ['Avatar', 5],
            ['My Neighbor Totoro', 5],
            ['Terminator 2', 4.7],
            ['The Fifth Element', 4.6],
          ],
        },
      },
      [
        'Salaries',
        {
          chart: 'bar',
          points: [
            ['Male', 17_500],
            ['Female', 17_000],
          ],
        },
      ],
      [
        'Students of each age',
        [
          { key: 18, value: 2 },
          { key: 21, value: 2 },
          { key: 20, value: 1 },
        ],
      ],
    ],
    'chart-lines': [
      [
        'Orders in each month',
        {
          chart: 'line',
          points: months.flatMap(month =>
            ['2023', '2024', '2025'].map(year => [month, ordersIn(year, month), year]),
          ),
        },
      ],
    ],
    'chart-area': [
      [
        'The first hundred orders',
        {
          chart: 'area',
          points: dates.slice(0, 100).map((date, index) => [date.getTime(), index + 1]),
        },
      ],
    ],
    'chart-scatter': [
      [
        'Salary by age',
        {
          chart: 'scatter',
          points: [
            [30, 5000, 'Male'],
            [28, 5000, 'Female'],
            [35, 6000, 'Male'],
            [41, 7200, 'Female'],
            [26, 4800, 'Female'],
            [52, 6500, 'Male'],
          ],
        },
      ],
    ],
    'chart-histogram': [
      [
        'All throws of two dice',
        {
          chart: 'histogram',
          points: [1, 2, 3, 4, 5, 6, 5, 4, 3, 2, 1].map((count, index) => [index + 2, count]),
        },
      ],
    ],
  },
  { packs: { chart: undefined } },
);
