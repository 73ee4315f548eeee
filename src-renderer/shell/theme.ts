import { MediaQuery } from 'svelte/reactivity';
import { settings } from '../state/settings';

const systemIsDark = new MediaQuery('(prefers-color-scheme: dark)');

export function currentTheme(): 'light' | 'dark' {
  const { theme } = settings.value;
  if (theme !== 'system') return theme;
  return systemIsDark.current ? 'dark' : 'light';
}
