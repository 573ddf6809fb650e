using System.Threading;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace LinqLab.Sql
{
    /// <summary>A database, which remembers the rows that it hands out, as a DbContext does.</summary>
    [Pack("sql")] public class DataContext
    {
        /// <summary>Runs SQL of your own.</summary>
        public DatabaseFacade Database { get; }

        /// <summary>Marks a row to be inserted by SaveChanges.</summary>
        public void Add(object entity);

        /// <summary>Marks a row to be deleted by SaveChanges.</summary>
        public void Remove(object entity);

        /// <summary>Writes all inserts, edits and deletes, or none, and gives the number of rows written.</summary>
        public int SaveChanges();

        /// <summary>Writes all inserts, edits and deletes, or none, and gives the number of rows written.</summary>
        public Task<int> SaveChangesAsync(CancellationToken cancellationToken = default);
    }
}

namespace Microsoft.EntityFrameworkCore
{
    /// <summary>A table of a database.</summary>
    [Pack("sql")] public abstract class DbSet<TEntity> : IQueryable<TEntity> where TEntity : class
    {
        /// <summary>Marks a row to be inserted by SaveChanges, which picks its Id if that is 0.</summary>
        public void Add(TEntity entity);

        /// <summary>Marks a row to be inserted by SaveChanges.</summary>
        public ValueTask AddAsync(TEntity entity, CancellationToken cancellationToken = default);

        /// <summary>Marks rows to be inserted by SaveChanges.</summary>
        public void AddRange(params TEntity[] entities);
        public void AddRange(IEnumerable<TEntity> entities);

        /// <summary>Marks a row to be deleted by SaveChanges.</summary>
        public void Remove(TEntity entity);

        /// <summary>Marks rows to be deleted by SaveChanges.</summary>
        public void RemoveRange(params TEntity[] entities);
        public void RemoveRange(IEnumerable<TEntity> entities);

        /// <summary>Not needed for a row that a query gave: SaveChanges sees its edits anyway.</summary>
        public void Update(TEntity entity);

        /// <summary>The row with this primary key, or null.</summary>
        public TEntity Find(params object[] keyValues);

        /// <summary>The row with this primary key, or null.</summary>
        public ValueTask<TEntity> FindAsync(params object[] keyValues);
    }

    /// <summary>SaveChanges failed, and wrote nothing. The inner exception says why.</summary>
    [Pack("sql")] public class DbUpdateException : Exception
    {
        public DbUpdateException();
        public DbUpdateException(string message);
        public DbUpdateException(string message, Exception innerException);
    }
}

namespace Microsoft.EntityFrameworkCore.Infrastructure
{
    /// <summary>Runs SQL of your own. In it, {0}, {1}… stand for the parameters.</summary>
    [Pack("sql")] public class DatabaseFacade
    {
        /// <summary>Runs a statement, and gives the number of rows that it changed.</summary>
        public int ExecuteSqlRaw(string sql, params object[] parameters);

        /// <summary>The rows of a SELECT, each as a class with a property for every column, or as its one value.</summary>
        public IQueryable<TResult> SqlQueryRaw<TResult>(string sql, params object[] parameters);
    }
}

namespace Microsoft.Data.Sqlite
{
    /// <summary>SQLite refused a statement.</summary>
    [Pack("sql")] public class SqliteException : Exception { }
}
