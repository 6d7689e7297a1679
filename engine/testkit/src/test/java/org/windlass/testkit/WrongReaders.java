package org.windlass.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.parallel.Resources;
import org.windlass.api.Column;
import org.windlass.api.Findings;
import org.windlass.api.Location;
import org.windlass.api.map.Area;
import org.windlass.api.map.Atlas;
import org.windlass.api.map.Extent;
import org.windlass.api.map.Lattice;
import org.windlass.api.map.Raster;
import org.windlass.api.read.AreaReader;
import org.windlass.api.read.AtlasReader;
import org.windlass.api.read.ClimateReader;
import org.windlass.api.read.DataFile;
import org.windlass.api.read.FormatReader;
import org.windlass.api.read.Heading;
import org.windlass.api.read.LayoutReader;
import org.windlass.api.read.MapReader;
import org.windlass.api.read.MastReader;
import org.windlass.api.read.Numbers;
import org.windlass.api.read.Recording;
import org.windlass.api.read.ResourceReader;
import org.windlass.api.read.Sensor;
import org.windlass.api.read.SeriesReader;
import org.windlass.api.read.Trace;
import org.windlass.api.read.TurbineReader;
import org.windlass.api.site.Position;
import org.windlass.api.wind.Quantity;
import org.windlass.api.wind.Statistic;
import org.windlass.api.wind.Weibull;
import org.windlass.api.wind.WindClimate;

/** Faults of readers. Their format is the line CALM and a line with a number. */
final class WrongReaders {
    private static final DataFile SAMPLE = TestFiles.of("wind.calm", "CALM\n8\n".getBytes(UTF_8));
    private static final Location NOWHERE = new Location("", 0);

    private abstract static class Reader extends Fake implements FormatReader {
        @Override
        public Match recognise(DataFile file) {
            return Match.CERTAIN;
        }
    }

    private WrongReaders() {}

    static List<Fault> faults() {
        Position origin = new Position(0, 0);
        return List.of(
                ofRecognising("recognisesItsSample", file -> false),
                ofRecognising("judgesByContent", file -> file.name().endsWith(".calm")),
                ofRecognising("leavesOtherFilesAlone", DataFile::isText),
                ofRecognising("leavesOtherFilesAlone", file -> file.head().charAt(0) == 'C'),
                ofRecognising("readsTextAsWindowsSavesIt", file -> file.bytes().get(0) == 'C'),
                ofNumber(
                        "readsOrClearlyRefusesADamagedFile",
                        file -> Double.parseDouble(file.lines(2).get(1))),
                ofNumber("givesSpeedsInMetresPerSecond", file -> 3.6 * number(file)),
                Fault.of("givesStampsInSecondsSince1970", WrongReaders::series, Column.of(1.7e9), Column.of(1.7e12)),
                Fault.of("givesAValueForEachStamp", WrongReaders::series, Column.of(0), Column.of(0, 600)),
                Fault.of("givesSensorsWithHeightsInMetres", WrongReaders::mast, 80.0, 8000.0),
                Fault.of("givesPowerInKilowatts", WrongReaders::turbine, 2e3, 2e6),
                Fault.of("givesEachTurbineAPlaceOfItsOwn", WrongReaders::layout, new Position(400, 0), origin),
                Fault.of("givesAWindowThatAgreesWithTheWhole", WrongReaders::map, true, false),
                Fault.of("givesAreasThatHaveASize", WrongReaders::area, 100.0, Double.NaN),
                Fault.of("givesMetresAndMetresPerSecond", WrongReaders::atlas, 0.03, 30.0),
                Fault.of("givesWeibullsFromNorthInMetresPerSecond", WrongReaders::resources, 0.0, 15.0));
    }

    private static boolean hasMark(DataFile file) {
        return file.head().startsWith("CALM\n");
    }

    private static double number(DataFile file) {
        return Numbers.parse(file.head().substring(5), file.at(2));
    }

    private static Fault ofNumber(String check, ToDoubleFunction<DataFile> wrong) {
        return Fault.of(check, scale -> climate(WrongReaders::hasMark, scale), WrongReaders::number, wrong);
    }

    private static Fault ofRecognising(String check, Predicate<DataFile> wrong) {
        return Fault.of(check, knows -> climate(knows, WrongReaders::number), WrongReaders::hasMark, wrong);
    }

    private static List<WindClimate.Sector> sectors(double scaleMs) {
        return List.of(new WindClimate.Sector(1, new Weibull(Math.max(scaleMs, 0.1), 2)));
    }

    private static MethodConformance<?> climate(Predicate<DataFile> knows, ToDoubleFunction<DataFile> scaleMs) {
        class Wrong extends Fake implements ClimateReader {
            @Override
            public Match recognise(DataFile file) {
                return knows.test(file) ? Match.CERTAIN : Match.NONE;
            }

            @Override
            public Climate read(DataFile file, Findings findings) {
                return new Climate(null, 0, sectors(scaleMs.applyAsDouble(file)), null);
            }
        }
        return new ClimateReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> series(Column stampsS) {
        class Wrong extends Reader implements SeriesReader {
            @Override
            public Recording read(DataFile file, Request request, Findings findings) {
                return Recording.of(
                        stampsS,
                        List.of(new Trace(
                                new Heading(0, "ws", ""),
                                () -> Column.of(8),
                                new Trace.Meaning("ws", Quantity.SPEED, Statistic.MEAN, 80.0, null))));
            }
        }
        return new SeriesReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> mast(double heightM) {
        class Wrong extends Reader implements MastReader {
            @Override
            public List<Description> read(DataFile file, Findings findings) {
                Sensor cup =
                        new Sensor("ws", Quantity.SPEED, heightM, null, null, null, null, null, null, null, NOWHERE);
                return List.of(new Description("M", null, null, null, List.of(cup), List.of()));
            }
        }
        return new MastReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> turbine(double rated) {
        class Wrong extends Reader implements TurbineReader {
            @Override
            public List<Model> read(DataFile file, Findings findings) {
                return List.of(new Model(
                        "T",
                        null,
                        null,
                        List.of(new Curve("", null, List.of(new Row(12, rated, 0.5, NOWHERE)), NOWHERE))));
            }
        }
        return new TurbineReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> layout(Position second) {
        class Wrong extends Reader implements LayoutReader {
            @Override
            public Layout read(DataFile file, Findings findings) {
                return new Layout(
                        List.of(
                                new Placement("A", new Position(0, 0), null, null, NOWHERE),
                                new Placement("B", second, null, null, NOWHERE)),
                        null);
            }
        }
        return new LayoutReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    /** The wrong one takes a window's values from the file's first cells. */
    private static MethodConformance<?> map(boolean offsets) {
        Lattice all = new Lattice(0, 0, 1, 1, 20, 20);
        class Wrong extends Reader implements MapReader, MapReader.Sheet {
            @Override
            public Optional<Sheet> open(DataFile file, Layer layer, Findings findings) {
                return Optional.of(this);
            }

            @Override
            public Optional<String> crs() {
                return Optional.empty();
            }

            @Override
            public Extent extent() {
                return all.extent();
            }

            @Override
            public Optional<Lattice> lattice() {
                return Optional.of(all);
            }

            @Override
            public Raster read(Extent window, double step) {
                Lattice part = Lattice.covering(window, 1);
                return Raster.generate(part, (column, row) -> offsets ? part.x(column) : column);
            }
        }
        return new MapReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> area(double side) {
        class Wrong extends Reader implements AreaReader {
            @Override
            public Areas read(DataFile file, Findings findings) {
                return new Areas(List.of(new Area(List.of(new Extent(0, 0, side, side).corners()))), null);
            }
        }
        return new AreaReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> atlas(double roughness) {
        class Wrong extends Reader implements AtlasReader {
            @Override
            public Atlas read(DataFile file, Findings findings) {
                return new Atlas(
                        List.of(new Atlas.RoughnessClass(roughness, List.of(new WindClimate(100, 0, sectors(8))))),
                        null);
            }
        }
        return new AtlasReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }

    private static MethodConformance<?> resources(double firstCentreDeg) {
        class Wrong extends Reader implements ResourceReader {
            @Override
            public Resources read(DataFile file, Findings findings) {
                return new Resources(
                        List.of(),
                        List.of(new Site(
                                "S", new Position(0, 0), 0, new WindClimate(100, firstCentreDeg, sectors(8)))));
            }
        }
        return new ResourceReaderConformance(new Wrong()) {
            @Override
            protected DataFile sample() {
                return SAMPLE;
            }
        };
    }
}
