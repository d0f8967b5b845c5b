package org.greedyfw.io;

import java.util.List;
import org.greedyfw.io.format.AdjacencyFormat;
import org.greedyfw.io.format.CooFormat;
import org.greedyfw.io.format.CsvFormat;
import org.greedyfw.io.format.DimacsFormat;
import org.greedyfw.io.format.EdgeListFormat;
import org.greedyfw.io.format.LpFormat;
import org.greedyfw.io.format.MatrixMarketFormat;
import org.greedyfw.io.format.MetisFormat;
import org.greedyfw.io.format.MpsFormat;
import org.greedyfw.io.format.NpyFormat;
import org.greedyfw.io.format.NpzFormat;
import org.greedyfw.io.format.OrLibraryFormat;
import org.greedyfw.io.format.QbsolvFormat;
import org.greedyfw.io.format.QsFormat;
import org.greedyfw.io.format.RudyFormat;
import org.greedyfw.io.format.SdpaFormat;
import org.greedyfw.testkit.FormatFixture;

/** The formats of this bundle. */
abstract class ReaderFixture extends FormatFixture {
  ReaderFixture() {
    super(
        new FileFormats(
            List.of(
                new RudyFormat(),
                new EdgeListFormat(),
                new SdpaFormat(),
                new NpyFormat(),
                new CsvFormat(),
                new AdjacencyFormat(),
                new DimacsFormat(),
                new MetisFormat(),
                new MatrixMarketFormat(),
                new MpsFormat(),
                new LpFormat(),
                new QsFormat(),
                new OrLibraryFormat(),
                new QbsolvFormat(),
                new CooFormat(),
                new NpzFormat())));
  }
}
