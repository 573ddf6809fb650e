import { useState } from 'react';

/** Rows leave the page as they scroll away, and state with them. */
const choices = new WeakMap<object, boolean>();

/** Whether the user opened or closed a value, if they did either. */
export function useChoice(node: object): [boolean | undefined, (isOpen: boolean) => void] {
  const [choice, setChoice] = useState(() => choices.get(node));
  const choose = (isOpen: boolean): void => {
    choices.set(node, isOpen);
    setChoice(isOpen);
  };
  return [choice, choose];
}
