import { bridgeDiagnostics } from './bridge';
import { builtinsDiagnostics } from './builtins';
import { componentDiagnostics } from './component';
import type { DiagnosticKind } from './kinds';
import { optionsApiDiagnostics } from './options-api';
import { projectDiagnostics } from './project';
import { routerDiagnostics } from './router';
import { runDiagnostics } from './run';
import { styleDiagnostics } from './style';

export const diagnosticTable = {
  ...componentDiagnostics,
  ...styleDiagnostics,
  ...builtinsDiagnostics,
  ...optionsApiDiagnostics,
  ...routerDiagnostics,
  ...bridgeDiagnostics,
  ...projectDiagnostics,
  ...runDiagnostics,
};

export type DiagnosticCode = keyof typeof diagnosticTable;

export interface Diagnostic {
  code: DiagnosticCode;
  kind: DiagnosticKind;
  message: string;
  advice: string;
  /** The place in the original file. Lines and columns start at 1. */
  file: string;
  line: number;
  column: number;
}

export function diagnose(
  code: DiagnosticCode,
  message: string,
  file: { path: string; source: string },
  offset = 0,
): Diagnostic {
  const { kind, advice } = diagnosticTable[code];
  const lines = file.source.slice(0, offset).split('\n');
  return { code, kind, message, advice, file: file.path, line: lines.length, column: lines.at(-1)!.length + 1 };
}

/** Thrown to give up on a file, which then stays as it is. */
export class Refusal extends Error {
  readonly code: DiagnosticCode;
  readonly offset: number;

  constructor(code: DiagnosticCode, message: string, offset = 0) {
    super(message);
    this.code = code;
    this.offset = offset;
  }
}
