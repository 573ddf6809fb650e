import { useState } from 'react';

/** Kept outside React, because a row loses its state when it scrolls out of view. */
const toggles = new WeakMap<object, boolean>();

/** Whether the user opened or closed a value, if they did either. */
export function useUserToggle(node: object): [boolean | undefined, (isOpen: boolean) => void] {
  const [toggled, setToggled] = useState(() => toggles.get(node));
  const toggle = (isOpen: boolean): void => {
    toggles.set(node, isOpen);
    setToggled(isOpen);
  };
  return [toggled, toggle];
}
