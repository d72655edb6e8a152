import type { DiagnosticTable } from './kinds';

export const bridgeDiagnostics = {} satisfies DiagnosticTable;
