export interface LinearScale {
  (value: number): number;
  invert(pixel: number): number;
  domain: readonly number[];
}

const between =
  ([from, to]: readonly number[], [start, end]: readonly number[]) =>
  (value: number): number => {
    const share = from === to ? 0.5 : (value - from) / (to - from);
    return start * (1 - share) + end * share;
  };

/** All that the charts need of d3-scale, which weighs 9 kB gzipped. */
export const linearScale = (domain: readonly number[], pixels: readonly number[]): LinearScale =>
  Object.assign(between(domain, pixels), { invert: between(pixels, domain), domain });
