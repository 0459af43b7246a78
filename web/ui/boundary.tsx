import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";

/** Keeps a view that throws from taking the page with it, and tries again when `retryOn` changes. */
export function Boundary(props: {
  retryOn: unknown;
  fallback?: ComponentChildren;
  children: ComponentChildren;
}) {
  // A fallback marks a failure that is expected.
  const [error, reset] = useErrorBoundary((error) => {
    if (!props.fallback) console.error(error);
  });
  useLayoutEffect(() => void (error && reset()), [props.retryOn]);
  if (!error) return <>{props.children}</>;
  return (
    <>{props.fallback ?? <p class="note danger">This view could not be drawn: {`${error}`}</p>}</>
  );
}
