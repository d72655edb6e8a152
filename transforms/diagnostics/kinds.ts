export type DiagnosticKind = 'invalid-input' | 'not-supported' | 'needs-review' | 'internal-fault';

export interface DiagnosticEntry {
  kind: DiagnosticKind;
  /** What the code means, for the reference page. */
  summary: string;
  /** What the user should do. */
  advice: string;
}

export type DiagnosticTable = Record<string, DiagnosticEntry>;
