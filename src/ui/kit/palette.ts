import type { CSSProperties } from 'react';

/** Every colour, once: canvases read it here, and style sheets as variables of the same names. */
const LIGHT = {
  page: '#f3f5f8',
  panel: '#ffffff',
  backdrop: '#ffffff',
  sunken: '#e9edf3',
  line: '#d5dbe5',
  edge: '#8792a5',
  ink: '#151c2b',
  muted: '#515c70',
  accent: '#2450c7',
  danger: '#b4231b',
  good: '#156b32',
  warning: '#805400',
  land: '#15244f, #31589f, #6094cb, #9fc3e0, #d3e4ec, #f6f4e6',
  fog: '#39445a',
  star: '#ffd83a',
  outline: '#101726',
  inertia: '#7d6000',
  cognitive: '#0b62c4',
  social: '#c01a4b',
  swarm0: '#bd4a00',
  swarm1: '#00736a',
  swarm2: '#a62ea8',
  swarm3: '#3a3f00',
  particle0: '#ff9438',
  particle1: '#2fe8c8',
  particle2: '#f58cff',
  particle3: '#f6ffc4',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  page: '#0a0f1a',
  panel: '#121a2a',
  backdrop: '#0d1422',
  sunken: '#1d283d',
  line: '#27334b',
  edge: '#66748f',
  ink: '#eef2f9',
  muted: '#a7b2c7',
  accent: '#93b4ff',
  danger: '#ff9188',
  good: '#7bdc98',
  warning: '#f2c661',
  land: '#060d26, #18306b, #33619f, #5f90bd, #93b4cb, #c6d2d0',
  fog: '#232c3e',
  star: '#ffe15c',
  outline: '#070b14',
  inertia: '#f2d45c',
  cognitive: '#6db8ff',
  social: '#ff7b9c',
  swarm0: '#ffa24d',
  swarm1: '#3fe0c5',
  swarm2: '#e07cf5',
  swarm3: '#f6f7a8',
  particle0: '#ffa24d',
  particle1: '#4df5d6',
  particle2: '#f09cff',
  particle3: '#f9ffcf',
};

export const PALETTES: Record<'light' | 'dark', Palette> = { light: LIGHT, dark: DARK };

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
