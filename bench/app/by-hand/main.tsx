// The same table as careful React: immutable state, memoised rows and stable callbacks.
import { memo, useCallback, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { createRows, type Row } from '../table/rows';

interface TableRowProps {
  row: Row;
  selected: boolean;
  onSelect(id: number): void;
  onRemove(id: number): void;
}

const TableRow = memo(function TableRow({ row, selected, onSelect, onRemove }: TableRowProps) {
  return (
    <tr className={selected ? 'selected' : ''}>
      <td>{row.id}</td>
      <td>
        <a className="select" onClick={() => onSelect(row.id)}>
          {row.label}
        </a>
      </td>
      <td>
        <a className="remove" onClick={() => onRemove(row.id)}>
          Remove
        </a>
      </td>
    </tr>
  );
});

function App() {
  const [rows, setRows] = useState<Row[]>([]);
  const [selected, setSelected] = useState(0);
  const remove = useCallback((id: number) => setRows((list) => list.filter((row) => row.id !== id)), []);
  const update = (step: number) =>
    setRows(rows.map((row, index) => (index % step ? row : { ...row, label: `${row.label} !` })));

  return (
    <main>
      <button id="create" onClick={() => setRows(createRows(1000))}>
        Create
      </button>
      <button id="many" onClick={() => setRows(createRows(10000))}>
        Create many
      </button>
      <button id="update" onClick={() => update(10)}>
        Update every tenth
      </button>
      <button id="first" onClick={() => update(Infinity)}>
        Update the first
      </button>
      <button id="swap" onClick={() => setRows(rows.with(1, rows[998]).with(998, rows[1]))}>
        Swap
      </button>
      <button id="clear" onClick={() => setRows([])}>
        Clear
      </button>
      <table>
        <tbody>
          {rows.map((row) => (
            <TableRow key={row.id} row={row} selected={row.id === selected} onSelect={setSelected} onRemove={remove} />
          ))}
        </tbody>
      </table>
    </main>
  );
}

createRoot(document.getElementById('app')!).render(<App />);
