import type { DiagnosticTable } from './kinds';

export const styleDiagnostics = {} satisfies DiagnosticTable;
