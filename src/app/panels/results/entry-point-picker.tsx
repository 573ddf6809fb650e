import type { ReactNode } from 'react';
import { chooseEntryPoint } from '../../run/commands.ts';
import { useRun } from '../../run/store.ts';

export function EntryPointPicker(): ReactNode {
  const entryPoints = useRun(state => state.entryPoints);
  if (!entryPoints) return null;
  const { names, chosen } = entryPoints;
  return (
    <label className="callout entry-points">
      Run the Main of
      <select
        className="input"
        value={chosen}
        onChange={({ target }) => chooseEntryPoint(target.value)}
      >
        {names.map(name => (
          <option key={name}>{name}</option>
        ))}
      </select>
    </label>
  );
}
