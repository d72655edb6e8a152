import type { DiagnosticTable } from './kinds';

export const builtinsDiagnostics = {} satisfies DiagnosticTable;
