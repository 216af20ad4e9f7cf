import { create } from 'zustand';
import { recall, remember } from './storage';

type Theme = 'light' | 'dark';

export function preferredTheme(): Theme {
  const chosen = recall('theme');
  if (chosen === 'light' || chosen === 'dark') return chosen;
  return matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
}

export const useTheme = create<{ theme: Theme }>(() => ({ theme: 'light' }));

export const setTheme = (theme: Theme): void => useTheme.setState({ theme });

export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  remember('theme', theme);
  setTheme(theme);
}
