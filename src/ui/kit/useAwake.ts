import { useEffect, useState } from 'react';

const DOZE_MS = 2500;

/** Whether the pointer has moved, or touched, in the last moments. */
export function useAwake(): boolean {
  const [awake, setAwake] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const wake = (): void => {
      setAwake(true);
      clearTimeout(timer);
      timer = setTimeout(() => setAwake(false), DOZE_MS);
    };
    const listening = new AbortController();
    for (const type of ['pointermove', 'pointerdown']) addEventListener(type, wake, listening);
    return () => {
      listening.abort();
      clearTimeout(timer);
    };
  }, []);
  return awake;
}
