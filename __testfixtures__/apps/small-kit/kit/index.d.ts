export interface ToggleProps {
  open?: boolean;
  label?: string;
}

export type ToggleEmits = {
  'update:open': [open: boolean];
  afterFlip: [];
};
