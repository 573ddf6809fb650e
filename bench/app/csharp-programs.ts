// One program of 60 lines in both languages. They print the same.

const rows = [
  'Ann 19 1 91',
  'Bo 22 2 78',
  'Cy 20 1 85',
  'Di 23 3 62',
  'Ed 18 2 74',
  'Flo 21 3 97',
  'Gus 24 1 58',
  'Hal 19 2 88',
  'Ida 22 3 81',
  'Jo 20 1 69',
  'Kit 25 2 93',
  'Lu 18 3 77',
].map(row => row.split(' '));

export const csharpProgram = `var pupils = new List<Pupil>
{
${rows.map(([name, ...numbers]) => `    new("${name}", ${numbers.join(', ')}),`).join('\n')}
};
var courses = new[]
{
    new Course(1, "Algebra"),
    new Course(2, "Biology"),
    new Course(3, "Chemistry"),
};

var best = from p in pupils
           where p.Score >= 80
           orderby p.Score descending, p.Name
           select new { p.Name, p.Score };
foreach (var p in best)
{
    Console.WriteLine($"{p.Name}: {p.Score}");
}

var byCourse = from p in pupils
               join c in courses on p.CourseId equals c.Id
               group p by c.Title into g
               orderby g.Key
               select new { Title = g.Key, Mean = g.Average(p => p.Score) };
foreach (var c in byCourse)
{
    Console.WriteLine($"{c.Title}: {c.Mean:F2}");
}

var names = pupils
    .Where(p => p.Age > 20)
    .OrderBy(p => p.Age)
    .ThenBy(p => p.Name)
    .Select(p => p.Name.ToUpper());
Console.WriteLine(string.Join(", ", names));

foreach (var g in pupils.GroupBy(p => Grade(p.Score)))
{
    Console.WriteLine($"{g.Key}: {g.Count()}");
}

string Grade(int score)
{
    return score >= 85 ? "A" : score >= 70 ? "B" : "C";
}

record Pupil(string Name, int Age, int CourseId, int Score);
record Course(int Id, string Title);
`;

export const typeScriptProgram = `const pupils: Pupil[] =
[
${rows.map(([name, age, id, score]) => `  { name: '${name}', age: ${age}, courseId: ${id}, score: ${score} },`).join('\n')}
];
const courses: Course[] =
[
  { id: 1, title: 'Algebra' },
  { id: 2, title: 'Biology' },
  { id: 3, title: 'Chemistry' },
];

const best = from p in pupils
  where p.score >= 80
  orderby p.score descending, p.name
  select { name: p.name, score: p.score };
for (const p of best)
{
  console.log(\`\${p.name}: \${p.score}\`);
}

const byCourse = from p in pupils
  join c in courses on p.courseId equals c.id
  group p by c.title into g
  orderby g.key
  select { title: g.key, mean: g.average(p => p.score) };
for (const c of byCourse)
{
  console.log(\`\${c.title}: \${c.mean.toFixed(2)}\`);
}

const names = pupils
  .where(p => p.age > 20)
  .orderBy(p => p.age)
  .thenBy(p => p.name)
  .select(p => p.name.toUpperCase());
console.log(names.toArray().join(', '));

for (const g of pupils.groupBy(p => grade(p.score)))
{
  console.log(\`\${g.key}: \${g.count()}\`);
}

function grade(score: number): string
{
  return score >= 85 ? 'A' : score >= 70 ? 'B' : 'C';
}

interface Pupil { name: string; age: number; courseId: number; score: number }
interface Course { id: number; title: string }
`;
