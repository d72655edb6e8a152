import type { DiagnosticTable } from './kinds';

export const projectDiagnostics = {} satisfies DiagnosticTable;
