/** A sparse matrix by rows: row r has the entries from `starts[r]` up to `starts[r + 1]`. */
export interface Sparse {
  readonly starts: Uint32Array;
  readonly columns: Uint32Array;
  readonly values: Float32Array;
  readonly width: number;
}

export const heightOf = ({ starts }: Sparse): number => starts.length - 1;

/** From one entry for each position of the three lists. Within a row, they keep their order. */
export function sparseFrom(
  rows: Uint32Array,
  columns: Uint32Array,
  values: Float32Array,
  height: number,
  width: number,
): Sparse {
  const starts = new Uint32Array(height + 1);
  for (let at = 0; at < rows.length; at++) (starts[(rows[at] as number) + 1] as number)++;
  for (let row = 1; row <= height; row++) (starts[row] as number) += starts[row - 1] as number;
  const matrix = { starts, columns: new Uint32Array(rows.length), values: new Float32Array(rows.length), width };
  const next = starts.slice();
  for (let at = 0; at < rows.length; at++) {
    const to = (next[rows[at] as number] as number)++;
    matrix.columns[to] = columns[at] as number;
    matrix.values[to] = values[at] as number;
  }
  return matrix;
}

/** Its rows come out with their columns in rising order. */
export function transposed(matrix: Sparse): Sparse {
  const rows = new Uint32Array(matrix.columns.length);
  for (let row = 0; row < heightOf(matrix); row++) rows.fill(row, matrix.starts[row], matrix.starts[row + 1]);
  return sparseFrom(matrix.columns, rows, matrix.values, matrix.width, heightOf(matrix));
}

/** Adds `factor` times a row to a dense vector. */
export function addRow({ starts, columns, values }: Sparse, row: number, factor: number, sum: Float64Array): void {
  for (let at = starts[row] as number, end = starts[row + 1] as number; at < end; at++) {
    (sum[columns[at] as number] as number) += factor * (values[at] as number);
  }
}

export function forEachIn(
  { starts, columns, values }: Sparse,
  row: number,
  visit: (column: number, value: number) => void,
): void {
  for (let at = starts[row] as number, end = starts[row + 1] as number; at < end; at++)
    visit(columns[at] as number, values[at] as number);
}

/** The inverse of a symmetric positive definite matrix of n rows, by Cholesky: A = L Lᵀ, so A⁻¹ = L⁻ᵀ L⁻¹. */
export function inverted(matrix: Float64Array, n: number): Float64Array {
  const lower = matrix.slice();
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      const rest = (lower[i * n + j] as number) - dot(lower, i * n, lower, j * n, j);
      lower[i * n + j] = i === j ? Math.sqrt(rest) : rest / (lower[j * n + j] as number);
    }
  }
  // Row j holds column j of L⁻¹, so that every dot product runs along rows.
  const upper = new Float64Array(n * n);
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      upper[j * n + i] =
        ((i === j ? 1 : 0) - dot(lower, i * n + j, upper, j * n + j, i - j)) / (lower[i * n + i] as number);
    }
  }
  const inverse = lower;
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      inverse[i * n + j] = dot(upper, i * n + i, upper, j * n + i, n - i);
      inverse[j * n + i] = inverse[i * n + j] as number;
    }
  }
  return inverse;
}

function dot(a: Float64Array, from: number, b: Float64Array, start: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += (a[from + k] as number) * (b[start + k] as number);
  return sum;
}
