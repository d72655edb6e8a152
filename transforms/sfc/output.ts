// Text that remembers where each part of it came from.
export class Output {
  text = '';
  /** The last line so far. Reading it from `text` would copy the whole text each time. */
  line = '';
  private readonly marks: { at: number; from: number }[] = [];

  /** `from` is the offset in the .vue file that this text stands for. */
  write(text: string, from?: number): void {
    if (from !== undefined) this.marks.push({ at: this.text.length, from });
    this.text += text;
    const lineStart = text.lastIndexOf('\n') + 1;
    this.line = lineStart ? text.slice(lineStart) : this.line + text;
  }

  append(other: Output): void {
    for (const { at, from } of other.marks) this.marks.push({ at: at + this.text.length, from });
    this.write(other.text);
  }

  originalOffset(offset: number): number {
    const mark = this.marks.findLast(({ at }) => at <= offset);
    return mark ? mark.from + offset - mark.at : 0;
  }
}
