import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** For the heading of something that has just appeared: keyboards and screen readers go on from there. */
export function useFocus<T extends HTMLElement>(
  block: ScrollLogicalPosition = 'end',
  isWelcome = true,
): RefObject<T | null> {
  const element = useRef<T>(null);
  useLayoutEffect(() => {
    if (!isWelcome) return;
    element.current?.focus({ preventScroll: true });
    element.current?.scrollIntoView({ block });
  }, []);
  return element;
}
