package org.windlass.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.windlass.core.Engine;
import org.windlass.core.Scenario;
import org.windlass.core.inspect.Inspector;
import org.windlass.core.output.ResultsJson;
import org.windlass.host.plugin.PluginHost;
import org.windlass.testkit.Mutations;

/** The host's own parsers, and all that follows a reader, on damaged files. Each plugin tests its own in the same way. */
class MutationsIT extends SmallSite {
    private static final int COPIES = 150;
    private static PluginHost host;

    @BeforeAll
    static void load() {
        host = new PluginHost(List.of(Product.DIST.resolve("plugins")), unused -> {});
    }

    @AfterAll
    static void close() {
        host.close();
    }

    private void survive(String name, byte[] sound, Runnable use) {
        Mutations.survive(sound, COPIES, damaged -> {
            try {
                Files.write(folder.resolve(name), damaged);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            use.run();
        });
    }

    private void surviveInspection(byte[] sound) {
        survive(
                "file",
                sound,
                () -> ResultsJson.of(new Inspector(folder, List.of("file"), List.of(), host.catalog()).inspect()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Site;North\nDate;Time;Spd80mN;Spd80mNStd;u10;v10;T2m\n;;m/s;m/s;;;°C\n13.01.2024;23:50;7,5;0,8;1;2;-3\n13.01.2024;24:00;-999;#N/A;1;2;-3\n14.01.2024;00:10;8;1;1;2;-3\n",
                "year,month,day,hour,\"ws 80m\"\n2024,1,1,0,5.5\n2024,1,1,1,\"6.5\"\n2024,1,1,2,7\n",
                CURVE,
                "speed,power\n3,0\n4,80\n12,2000\n25,2000\n",
                "turbine_type,1,2,3,4,5,6,7,8,9,10,11\nA,0,0,10,50,,200,400,600,800,900,900\n",
                CLIMATE + "0,0.5,8,2\n180,0.5,7,1.9\n",
                "id,lat,lon,hub_height\nA,53°1'2\"N,9.5,80\nB,53.1,9.6,\n",
                "T1 500000 5872000\nT2 500400 5872000\n",
                "Sensor,Start,Stop,Reason\nAll,2024-01-01 00:00,2024-01-02 10:30,Ice\nSpd,2024-02-13,,Dead\n"
            })
    void aTable(String text) {
        surviveInspection(text.getBytes(UTF_8));
    }

    @Test
    void aWorkbookAndAnArchive() throws IOException {
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(gzip)) {
            out.write(CURVE.getBytes(StandardCharsets.UTF_16));
        }
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(workbook, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Layout");
            sheet.value(0, 0, "x");
            sheet.value(0, 1, "y");
            sheet.value(1, 0, 1.5);
            sheet.value(1, 1, 2);
        }

        surviveInspection(gzip.toByteArray());
        surviveInspection(workbook.toByteArray());
    }

    @Test
    void aProjectAndItsMast() {
        String project = PROJECT.replace("    time_zone: UTC\n", """
                    time_zone: UTC
                    exclude: [{sensors: ws, period: {from: 2023-01-02, until: 2023-01-03}}, {sensors: ws, sector: {from_deg: 10, until_deg: 20}}]
                    corrections: {sensor: wd, slope: 1, offset: 5}
                """);
        write("mast.csv", wind("2023-01-01", 100, 1));
        try (Engine engine = new Engine(List.of(Product.DIST.resolve("plugins")))) {
            survive(
                    "mast.csv",
                    wind("2023-01-01", 30, 1).getBytes(UTF_8),
                    () -> engine.run(Scenario.load(folder).with("layout", "").with("turbine_types", ""), stage -> {})
                            .exports());
            write("mast.csv", wind("2023-01-01", 100, 1));
            survive("project.yaml", project.getBytes(UTF_8), () -> engine.check(Scenario.load(folder)));
        }
    }
}
