import { useReducer } from "preact/hooks";

/** Draws the caller again, for state that lives outside it. */
export function useRedraw(): () => void {
  return useReducer<number, void>((count) => count + 1, 0)[1];
}
