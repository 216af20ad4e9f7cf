import { create } from 'zustand';

type DialogName = 'share' | 'export' | 'help' | 'step';

export const useDialog = create<{ open?: DialogName }>(() => ({}));

export const openDialog = (open: DialogName): void => useDialog.setState({ open });
export const closeDialog = (): void => useDialog.setState({ open: undefined });
