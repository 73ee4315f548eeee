import { type BrowserWindow, Menu } from 'electron';

/** Electron has no right-click menu of its own. Text fields get the usual one, and selected text gets Copy. */
export function offerContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_event, { isEditable, editFlags, selectionText }) => {
    if (!isEditable && !selectionText) return;
    const copy = { role: 'copy', enabled: editFlags.canCopy } as const;
    const menu = Menu.buildFromTemplate(
      isEditable
        ? [
            { role: 'cut', enabled: editFlags.canCut },
            copy,
            { role: 'paste', enabled: editFlags.canPaste },
            { role: 'selectAll', enabled: editFlags.canSelectAll },
          ]
        : [copy],
    );
    menu.popup({ window });
  });
}
