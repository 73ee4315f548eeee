import type { MenuCommand } from '../../src-core/bridge';
import { host } from '../state/host';
import { view } from '../state/view.svelte';
import { COMMANDS, runCommand } from './commands';

export function keysText(keys = ''): string {
  return host.info.platform === 'darwin' ? keys.replace('Ctrl+', '⌘') : keys;
}

function commandFor({ key, shiftKey }: KeyboardEvent): MenuCommand | undefined {
  const pressed = `ctrl+${shiftKey ? 'shift+' : ''}${key.toLowerCase()}`;
  if (pressed === 'ctrl+shift+z') return 'redo';
  return (Object.keys(COMMANDS) as MenuCommand[]).find((name) => COMMANDS[name].keys?.toLowerCase() === pressed);
}

function focusNextPanel(step: number): void {
  const panels = [...document.querySelectorAll<HTMLElement>('[data-panel]')];
  const current = panels.findIndex((panel) => panel.contains(document.activeElement));
  panels.at((current + step) % panels.length)?.focus();
}

export function handleKey(event: KeyboardEvent): void {
  const command = (event.ctrlKey || event.metaKey) && !event.altKey && !host.info.can.menus && commandFor(event);
  const typing = event.target instanceof Element && event.target.matches('[data-editing], [type="search"]');
  if (typing && (command === 'undo' || command === 'redo')) return;
  if (command) runCommand(command);
  else if (event.key === 'F6') focusNextPanel(event.shiftKey ? -1 : 1);
  else if (event.key === 'F1') view.dialog ??= 'help';
  else return;
  event.preventDefault();
}
