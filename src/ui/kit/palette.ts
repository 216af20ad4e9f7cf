import type { CSSProperties } from 'react';

/** Every colour, once: canvases read it here, and style sheets as variables of the same names. */
const COLOURS = {
  page: { light: '#f3f5f8', dark: '#0a0f1a' },
  panel: { light: '#ffffff', dark: '#121a2a' },
  backdrop: { light: '#ffffff', dark: '#0d1422' },
  sunken: { light: '#e9edf3', dark: '#1d283d' },
  line: { light: '#d5dbe5', dark: '#27334b' },
  edge: { light: '#8792a5', dark: '#66748f' },
  ink: { light: '#151c2b', dark: '#eef2f9' },
  muted: { light: '#515c70', dark: '#a7b2c7' },
  accent: { light: '#2450c7', dark: '#93b4ff' },
  danger: { light: '#b4231b', dark: '#ff9188' },
  good: { light: '#156b32', dark: '#7bdc98' },
  warning: { light: '#805400', dark: '#f2c661' },
  land: {
    light: '#15244f, #31589f, #6094cb, #9fc3e0, #d3e4ec, #f6f4e6',
    dark: '#060d26, #18306b, #33619f, #5f90bd, #93b4cb, #c6d2d0',
  },
  fog: { light: '#39445a', dark: '#232c3e' },
  star: { light: '#ffd83a', dark: '#ffe15c' },
  outline: { light: '#101726', dark: '#070b14' },
  inertia: { light: '#7d6000', dark: '#f2d45c' },
  cognitive: { light: '#0b62c4', dark: '#6db8ff' },
  social: { light: '#c01a4b', dark: '#ff7b9c' },
  swarm0: { light: '#bd4a00', dark: '#ffa24d' },
  swarm1: { light: '#00736a', dark: '#3fe0c5' },
  swarm2: { light: '#a62ea8', dark: '#e07cf5' },
  swarm3: { light: '#3a3f00', dark: '#f6f7a8' },
  particle0: { light: '#ff9438', dark: '#ffa24d' },
  particle1: { light: '#2fe8c8', dark: '#4df5d6' },
  particle2: { light: '#f58cff', dark: '#f09cff' },
  particle3: { light: '#f6ffc4', dark: '#f9ffcf' },
};

export type Palette = Record<keyof typeof COLOURS, string>;

const paletteFor = (theme: 'light' | 'dark'): Palette =>
  Object.fromEntries(Object.entries(COLOURS).map(([name, colour]) => [name, colour[theme]])) as Palette;

export const PALETTES = { light: paletteFor('light'), dark: paletteFor('dark') };

export const FONT = 'Inter, system-ui, sans-serif';

export const swarmColour = (palette: Palette, swarm: number): string =>
  palette[`swarm${swarm}` as keyof Palette];

/** A brighter shade of the swarm's colour, which stands out from the landscape. */
export const particleColour = (palette: Palette, swarm: number): string =>
  palette[`particle${swarm}` as keyof Palette];

/** The landscape's tints, from the best value to the worst. */
export const rampOf = (palette: Palette): string[] => palette.land.split(', ');

export const swarmVariable = (swarm: number): string => `var(--swarm${swarm})`;

/** Makes `--swarm` that swarm's colour within an element. */
export const swarmStyle = (swarm: number): CSSProperties =>
  ({ '--swarm': swarmVariable(swarm) }) as CSSProperties;

export function applyPalette(theme: keyof typeof PALETTES, { style } = document.documentElement): void {
  for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
  style.colorScheme = theme;
}
