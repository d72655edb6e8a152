export interface Row {
  id: number;
  label: string;
}

const WORDS = ['amber', 'brisk', 'copper', 'dusty', 'early', 'faint', 'grand'];
let lastId = 0;

export function createRows(count: number): Row[] {
  return Array.from({ length: count }, () => ({ id: ++lastId, label: `${WORDS[lastId % 7]} ${WORDS[lastId % 5]}` }));
}
