import { type ComponentType, lazy, type ReactNode, Suspense } from 'react';
import { Button } from 'react-aria-components';
import { ErrorBoundary } from './error-boundary.tsx';

/** Holds a panel whose code is downloaded on first use. */
export function LazyPanel({ children }: { children: ReactNode }): ReactNode {
  const failed = (
    <p className="callout" data-tone="warning" role="alert">
      This panel could not be loaded. Your work is saved:{' '}
      <Button className="link-button" onPress={() => location.reload()}>
        reload the page
      </Button>{' '}
      to try again.
    </p>
  );
  return (
    <ErrorBoundary fallback={failed}>
      <Suspense>{children}</Suspense>
    </ErrorBoundary>
  );
}

/** `React.lazy` for a named export. */
export function lazyNamed<Name extends string, Module extends Record<Name, ComponentType<never>>>(
  name: Name,
  load: () => Promise<Module>,
): Module[Name] {
  return lazy(async () => ({ default: (await load())[name] as ComponentType })) as never;
}
