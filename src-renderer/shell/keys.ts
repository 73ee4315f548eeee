import type { MenuCommand } from '../../src-core/bridge';
import { isTyping } from '../bridge/typing';
import { host } from '../state/host';
import { view } from '../state/view.svelte';
import { COMMANDS, runCommand } from './commands';
import HelpDialog from './HelpDialog.svelte';

function commandFor({ key, shiftKey }: KeyboardEvent): MenuCommand | undefined {
  const pressed = `ctrl+${shiftKey ? 'shift+' : ''}${key.toLowerCase()}`;
  if (pressed === 'ctrl+shift+z') return 'redo';
  return (Object.keys(COMMANDS) as MenuCommand[]).find((name) => COMMANDS[name].keys?.toLowerCase() === pressed);
}

function focusNextPanel(step: number): void {
  const panels = [...document.querySelectorAll<HTMLElement>('[data-panel]:not([hidden])')];
  const current = panels.findIndex((panel) => panel.contains(document.activeElement));
  panels.at((current + step) % panels.length)?.focus();
}

export function handleKey(event: KeyboardEvent): void {
  const pressed = (event.ctrlKey || event.metaKey) && !event.altKey && commandFor(event);
  const stepsHistory = pressed === 'undo' || pressed === 'redo';
  if (stepsHistory && isTyping(event.target)) return;
  // A menu bar owns its shortcuts, except these two: Chromium would spend them on the last field typed in.
  const command = (stepsHistory || !host.info.can.menus) && pressed;
  if (command) void runCommand(command);
  else if (event.key === 'F6') focusNextPanel(event.shiftKey ? -1 : 1);
  else if (event.key === 'F1' && !view.dialog) view.showDialog(HelpDialog);
  else return;
  event.preventDefault();
}
