import type { DiagnosticTable } from './kinds';

export const runDiagnostics = {} satisfies DiagnosticTable;
