/** The SQL for a small database. */
export const company = `
  CREATE TABLE teams (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
  CREATE TABLE people (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, age INTEGER NOT NULL, teamId INTEGER REFERENCES teams
  );
  INSERT INTO teams VALUES (1, 'Red'), (2, 'Blue'), (3, 'Empty');
  INSERT INTO people VALUES (1, 'Ada', 36, 1), (2, 'Bo', 17, 1), (3, 'Cy', 52, 2), (4, 'Di', 29, NULL);`;
