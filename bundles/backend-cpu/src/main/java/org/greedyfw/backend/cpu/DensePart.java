package org.greedyfw.backend.cpu;

import static org.greedyfw.api.data.DenseMatrix.TILE;

import java.util.Optional;
import org.greedyfw.api.Workers;
import org.greedyfw.api.compute.Precision;
import org.greedyfw.api.data.DenseMatrix;

/**
 * Products and sweeps with a dense base. In double precision each tile is fetched just before it is
 * used. In single precision the converted tiles are kept, at half the matrix's own size, since
 * converting them would cost half as much as the product.
 */
final class DensePart<A> implements BasePart<A> {
  /** The tiles of a panel that one thread takes in a sweep. */
  private static final int TILES_PER_SHARE = 6;

  /** Converted tiles share arrays, 150 MB each, since the collector would copy small ones about. */
  private static final int SLAB = 4096;

  private final DenseMatrix matrix;
  private final double scale;
  private final Kernels<A> kernels;
  private final Workers workers;
  private final int panels;
  private final int shares;
  private final int origin;
  private final double[][] copies;
  private final Scratch<A> tiles;
  private final Scratch<A> sums;
  private final Optional<Scratch<A>> kept;

  /** A full tile as a compressed-row pattern, to multiply one row of it at a time. */
  private final int[] tileStart = new int[2];

  private final int[] tileColumn = new int[TILE * TILE];

  DensePart(DenseMatrix matrix, double scale, Kernels<A> kernels, Workers workers) {
    this.matrix = matrix;
    this.scale = scale;
    this.kernels = kernels;
    this.workers = workers;
    panels = (matrix.rows() + TILE - 1) / TILE;
    shares = (panels + TILES_PER_SHARE - 1) / TILES_PER_SHARE;
    origin = kernels.origin();
    copies = new double[workers.count()][TILE * TILE];
    tiles = new Scratch<>(kernels, workers.count());
    sums = new Scratch<>(kernels, Math.max(workers.count(), shares + 1));
    kept = kernels.precision() == Precision.SINGLE ? Optional.of(convertTiles()) : Optional.empty();
  }

  private Scratch<A> convertTiles() {
    int count = index(panels - 1, panels - 1) + 1;
    int slabs = (count + SLAB - 1) / SLAB;
    Scratch<A> converted = new Scratch<>(kernels, slabs);
    workers.forEach(
        slabs,
        (slab, worker) -> converted.get(slab, Math.min(SLAB, count - slab * SLAB) * TILE * TILE));
    workers.forEach(
        panels,
        (panel, worker) -> {
          A tile = tiles.get(worker, TILE * TILE);
          for (int other = panel; other < panels; other++) {
            int index = index(panel, other);
            fetch(panel, other, tile, worker);
            System.arraycopy(
                tile, 0, converted.get(index / SLAB, 0), index % SLAB * TILE * TILE, TILE * TILE);
          }
        });
    return converted;
  }

  /** The place of a stored tile among all, row by row. */
  private int index(int tileRow, int tileColumn) {
    return tileRow * panels - tileRow * (tileRow + 1) / 2 + tileColumn;
  }

  @Override
  public void multiply(CpuBlock<A> x, CpuBlock<A> out) {
    workers.forEach(
        panels,
        (panel, worker) -> {
          A sum = emptySum(worker, x);
          for (int other = 0; other < panels; other++) {
            addTileProduct(panel, other, x, sum, worker);
          }
          System.arraycopy(sum, origin, out.data(), out.at(panel * TILE), side(panel) * x.stride());
        });
  }

  /**
   * The rows outside a panel stay fixed while the panel is updated, so their part of its gradient
   * is one matrix product. Only the diagonal tile has to be taken row by row.
   */
  @Override
  public void sweep(CpuBlock<A> b, RankOneTerms<A> terms, RowUpdates totals) {
    for (int panel = 0; panel < panels; panel++) {
      sweepPanel(panel, gradientFromOutside(panel, b), b, terms, totals);
    }
  }

  private A gradientFromOutside(int panel, CpuBlock<A> b) {
    workers.forEach(
        shares,
        (share, worker) -> {
          A sum = emptySum(share, b);
          for (int other = share * panels / shares;
              other < (share + 1) * panels / shares;
              other++) {
            if (other != panel) {
              addTileProduct(panel, other, b, sum, worker);
            }
          }
        });
    int length = TILE * b.stride();
    A total = sums.get(0, length);
    for (int share = 1; share < shares; share++) {
      kernels.combine(1, total, origin, 1, sums.get(share, length), origin, total, origin, length);
    }
    return total;
  }

  private void sweepPanel(
      int panel, A gradient, CpuBlock<A> b, RankOneTerms<A> terms, RowUpdates totals) {
    int side = side(panel);
    int stride = b.stride();
    int top = panel * TILE;
    A tile = tile(panel, panel, 0);
    A inside = sums.get(shares, stride);
    A work = b.scratch(0, kernels.lanes() + 1);
    for (int i = 0; i < side; i++) {
      for (int j = 0; j < side; j++) {
        tileColumn[i * side + j] = j;
      }
      tileStart[0] = i * side;
      tileStart[1] = (i + 1) * side;
      kernels.gather(
          tileStart, tileColumn, tile, 0, 1, b.data(), b.at(top), stride, inside, origin);
      int at = origin + i * stride;
      kernels.combine(1, gradient, at, 1, inside, origin, gradient, at, stride);
      terms.relax(top + i, gradient, at, b, work, totals);
    }
  }

  private A emptySum(int slot, CpuBlock<A> x) {
    A sum = sums.get(slot, TILE * x.stride());
    kernels.clear(sum, origin, TILE * x.stride());
    return sum;
  }

  /** Adds tile (panel, other) times the rows of x in panel {@code other}. */
  private void addTileProduct(int panel, int other, CpuBlock<A> x, A sum, int worker) {
    boolean mirrored = other < panel;
    A tile = mirrored ? tile(other, panel, worker) : tile(panel, other, worker);
    TileProduct.add(tile, mirrored, side(panel), side(other), x, other * TILE, sum, origin);
  }

  /** A stored tile, scaled, and with the matrix's diagonal left out. */
  private A tile(int tileRow, int tileColumn, int worker) {
    A tile = tiles.get(worker, TILE * TILE);
    if (kept.isPresent()) {
      // One straight copy brings a tile into cache faster than the kernel's strided reads would.
      int index = index(tileRow, tileColumn);
      System.arraycopy(
          kept.get().get(index / SLAB, 0), index % SLAB * TILE * TILE, tile, 0, TILE * TILE);
    } else {
      fetch(tileRow, tileColumn, tile, worker);
    }
    return tile;
  }

  private void fetch(int tileRow, int tileColumn, A tile, int worker) {
    int length = side(tileRow) * side(tileColumn);
    double[] copy = tile instanceof double[] direct ? direct : copies[worker];
    matrix.tile(tileRow, tileColumn).get(copy, 0, length);
    if (copy != tile || scale != 1) {
      kernels.load(scale, copy, 0, tile, 0, length);
    }
    for (int i = 0; tileRow == tileColumn && i < side(tileRow); i++) {
      kernels.set(tile, i * side(tileRow) + i, 0);
    }
  }

  private int side(int panel) {
    return Math.min(TILE, matrix.rows() - panel * TILE);
  }
}
