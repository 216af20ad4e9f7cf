export type Topology = 'global' | 'ring' | 'grid' | 'wheel' | 'random';

/** Each particle's neighbours, besides itself. Never changed once made, so copies of a swarm share it. */
export interface Network {
  topology: Topology;
  /** SLOTS entries a particle, padded with the particle itself. */
  informants: Int32Array;
}

const SLOTS = 4;
const HUB = 0;
const RANDOM_INFORMANTS = 3;

/** Rows of ⌈√N⌉ that wrap both ways; a short last row wraps within itself. */
function gridNeighbours(i: number, population: number): number[] {
  const width = Math.ceil(Math.sqrt(population));
  const column = i % width;
  const row = (i - column) / width;
  const columns = Math.min(width, population - row * width);
  const rows = Math.ceil((population - column) / width);
  const cell = (r: number, c: number): number => ((r + rows) % rows) * width + ((c + columns) % columns);
  return [cell(row, column - 1), cell(row, column + 1), cell(row - 1, column), cell(row + 1, column)];
}

function randomOthers(i: number, population: number, random: () => number): number[] {
  const chosen: number[] = [];
  while (chosen.length < Math.min(RANDOM_INFORMANTS, population - 1)) {
    const other = Math.floor(random() * population);
    if (other !== i && !chosen.includes(other)) chosen.push(other);
  }
  return chosen;
}

const INFORMANTS: Record<Topology, (i: number, population: number, random: () => number) => number[]> = {
  global: () => [],
  ring: (i, population) => [(i + population - 1) % population, (i + 1) % population],
  grid: gridNeighbours,
  wheel: () => [HUB],
  random: randomOthers,
};

export function connect(topology: Topology, population: number, random: () => number): Network {
  const informants = new Int32Array(SLOTS * population);
  for (let i = 0; i < population; i++) {
    const others = INFORMANTS[topology](i, population, random);
    for (let slot = 0; slot < SLOTS; slot++) informants[SLOTS * i + slot] = others[slot] ?? i;
  }
  return { topology, informants };
}

export const hearsEveryone = ({ topology }: Network, i: number): boolean =>
  topology === 'global' || (topology === 'wheel' && i === HUB);

/** The particle whose best is g for particle `i`, or −1 while its neighbourhood has no best. */
export function bestNeighbourOf(
  network: Network,
  i: number,
  pbestCosts: Float64Array,
  gbestParticle: number,
): number {
  if (hearsEveryone(network, i)) return gbestParticle;
  let bestNeighbour = i;
  for (let slot = SLOTS * i; slot < SLOTS * (i + 1); slot++)
    if (pbestCosts[network.informants[slot]] < pbestCosts[bestNeighbour])
      bestNeighbour = network.informants[slot];
  return pbestCosts[bestNeighbour] < Infinity ? bestNeighbour : -1;
}

export function neighboursOf(network: Network, i: number): number[] {
  const neighbours = hearsEveryone(network, i)
    ? Array(network.informants.length / SLOTS).keys()
    : network.informants.subarray(SLOTS * i, SLOTS * (i + 1));
  return [...new Set(neighbours)].filter((other) => other !== i);
}
