import type { DiagnosticTable } from './kinds';

export const optionsApiDiagnostics = {} satisfies DiagnosticTable;
