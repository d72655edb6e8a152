import type { DiagnosticTable } from './kinds';

export const routerDiagnostics = {} satisfies DiagnosticTable;
