export const MAX_RUNS = 10_000;

/** The seed of run `index`, from 0. Run 0 is the scenario's own; then 7, 8, 9… or abc-2, abc-3… */
export function seedOfRun(seed: string, index: number): string {
  if (index === 0) return seed;
  // Cut short so that the result is still an allowed seed.
  return /^(0|[1-9]\d{0,14})$/.test(seed)
    ? String(Number(seed) + index)
    : `${[...seed].slice(0, 28).join('')}-${index + 1}`;
}
