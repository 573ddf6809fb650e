import type { DotNetNames } from '../binding/tree.ts';
import dotNet from './dotnet-names.json' with { type: 'json' };

/** Each value is names with spaces between: see scripts/csharp/record-names.ts. */
type Groups = Record<string, string>;

const efCore = 'Microsoft.EntityFrameworkCore';

/** EF Core is no part of .NET's reference assemblies, so its everyday names are listed here. */
const recorded: { types: Groups; members: Groups } = {
  types: {
    ...dotNet.types,
    [efCore]:
      'DbContext DbContextOptions DbContextOptionsBuilder DbUpdateConcurrencyException DeleteBehavior EF EntityState ModelBuilder',
  },
  members: {
    ...dotNet.members,
    [`${efCore}.DbSet`]:
      'AddRangeAsync Attach Entry FromSql FromSqlInterpolated FromSqlRaw Local UpdateRange',
    [`${efCore}.EntityFrameworkQueryableExtensions`]:
      'AsSplitQuery AsTracking ElementAtAsync ExecuteDelete ExecuteDeleteAsync ExecuteUpdate ExecuteUpdateAsync ForEachAsync Include Load TagWith ThenInclude ToHashSetAsync',
    [`${efCore}.Infrastructure.DatabaseFacade`]:
      'BeginTransaction EnsureCreated EnsureDeleted ExecuteSql ExecuteSqlAsync ExecuteSqlInterpolated ExecuteSqlRawAsync Migrate SqlQuery',
    'LinqLab.Sql.DataContext':
      'AddAsync AddRange Attach ChangeTracker Entry Find RemoveRange Set Update',
  },
};

const namesIn = (groups: Groups, key: string): string[] =>
  Object.hasOwn(groups, key) ? groups[key].split(' ') : [];

export const dotNetNames: DotNetNames = {
  hasNamespace: name =>
    Object.keys(recorded.types).some(known => `${known}.`.startsWith(`${name}.`)),
  hasType: (namespace, name) => namesIn(recorded.types, namespace).includes(name),
  hasMember: (type, name) => namesIn(recorded.members, type).includes(name),
  lackingOverloads: (type, name) =>
    namesIn(recorded.members, type)
      .filter(entry => entry.startsWith(`${name}(`))
      .map(entry =>
        entry
          .slice(name.length + 1, -1)
          .split(',')
          .filter(Boolean),
      ),
};
