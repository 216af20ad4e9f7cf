import type { CSSProperties } from 'react';
import type { Theme } from '../../state/theme';

/** Every colour, once: canvases read it here, and style sheets as variables of the same names. */
const LIGHT = {
  page: '#f3f5f8',
  panel: '#ffffff',
  sky: '#ffffff',
  sunken: '#e9edf3',
  line: '#d5dbe5',
  edge: '#8792a5',
  ink: '#151c2b',
  muted: '#515c70',
  accent: '#2450c7',
  danger: '#b4231b',
  good: '#156b32',
  warning: '#805400',
  landBest: '#8ea4c8',
  landWorst: '#f4f7fc',
  landLine: '#42598558',
  inertia: '#7d6000',
  ownPull: '#0b62c4',
  swarmPull: '#c01a4b',
  swarm0: '#b84800',
  swarm1: '#00736a',
  swarm2: '#a62e8c',
  swarm3: '#4338ca',
};

export type Palette = typeof LIGHT;

const DARK: Palette = {
  page: '#0a0f1a',
  panel: '#121a2a',
  sky: '#0d1422',
  sunken: '#1d283d',
  line: '#27334b',
  edge: '#66748f',
  ink: '#eef2f9',
  muted: '#a7b2c7',
  accent: '#93b4ff',
  danger: '#ff9188',
  good: '#7bdc98',
  warning: '#f2c661',
  landBest: '#6580b0',
  landWorst: '#141e33',
  landLine: '#b9cdf248',
  inertia: '#f2d45c',
  ownPull: '#6db8ff',
  swarmPull: '#ff7b9c',
  swarm0: '#ffa24d',
  swarm1: '#3fe0c5',
  swarm2: '#f58ad8',
  swarm3: '#a9b4ff',
};

export const PALETTES: Record<Theme, Palette> = { light: LIGHT, dark: DARK };

export const FONT = 'Inter, system-ui, sans-serif';

export const swarmColour = (palette: Palette, swarm: number): string =>
  palette[`swarm${swarm}` as keyof Palette];

export const swarmVariable = (swarm: number): string => `var(--swarm${swarm})`;

/** Makes `--swarm` that swarm's colour within an element. */
export const swarmStyle = (swarm: number): CSSProperties =>
  ({ '--swarm': swarmVariable(swarm) }) as CSSProperties;

export function applyPalette(theme: Theme): void {
  const { style } = document.documentElement;
  for (const [name, colour] of Object.entries(PALETTES[theme])) style.setProperty(`--${name}`, colour);
  style.colorScheme = theme;
}
