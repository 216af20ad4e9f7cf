/** Browser storage that may be blocked or full. The app works without it, but keeps nothing between visits. */
export function recall(key: string): string | null {
  try {
    return localStorage.getItem(`pso-orrery.${key}`);
  } catch {
    return null;
  }
}

/** Returns whether it was stored. */
export function remember(key: string, value: string): boolean {
  try {
    localStorage.setItem(`pso-orrery.${key}`, value);
    return true;
  } catch {
    return false;
  }
}
