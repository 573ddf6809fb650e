import { memo, type ReactNode } from 'react';
import { highlightSql } from './highlight-sql.ts';

export const SqlCode = memo(function SqlCode({ sql }: { sql: string }): ReactNode {
  return (
    <code className="sql-code">
      {highlightSql(sql).map(({ text, colour }, index) =>
        colour ? (
          <span key={index} data-colour={colour}>
            {text}
          </span>
        ) : (
          text
        ),
      )}
    </code>
  );
});
