package org.windlass.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.windlass.api.Words;

/**
 * Tables as an xlsx workbook, with a first sheet that lists them. Numbers are numbers, and text is never a formula. The usual libraries stamp the time of day into the file, which results must not hold.
 */
public final class Workbook {
    private static final String XML = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";
    private static final String MAIN = "xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";
    private static final String RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final int LONGEST_NAME = 31;
    private static final int LONGEST_TEXT = 16_000;
    private static final int MOST_DECIMALS = 8;
    /** Beyond those shown. All digits would differ from one processor to the next. */
    private static final int MORE_DECIMALS = 4;

    private static final int MOST_COLUMNS = 16_384;

    /** The styles are plain text, bold text, and then numbers by their decimals. */
    private static final int FIRST_NUMBER_STYLE = 2;

    private Workbook() {}

    public static byte[] of(List<Grid> tables) {
        List<String> names = IntStream.range(0, tables.size())
                .mapToObj(i -> name(i + 1, tables.get(i).title()))
                .toList();
        Grid contents = Grid.of(
                "Contents",
                IntStream.range(0, tables.size()).boxed().toList(),
                List.of(
                        Grid.Field.text("Sheet", names::get),
                        Grid.Field.text("Table", i -> tables.get(i).title())));
        int count = tables.size() + 1;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            put(
                    zip,
                    "[Content_Types].xml",
                    "<Types xmlns=\"http://schemas.openxmlformats.org/package/2006/content-types\">"
                            + "<Default Extension=\"rels\" ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
                            + part("workbook", "sheet.main") + part("styles", "styles")
                            + each(count, i -> part("worksheets/sheet" + i, "worksheet")) + "</Types>");
            put(zip, "_rels/.rels", relations(relation(1, "officeDocument", "xl/workbook")));
            put(
                    zip,
                    "xl/_rels/workbook.xml.rels",
                    relations(each(count, i -> relation(i, "worksheet", "worksheets/sheet" + i))
                            + relation(count + 1, "styles", "styles")));
            put(
                    zip,
                    "xl/workbook.xml",
                    "<workbook " + MAIN + " xmlns:r=\"" + RELATIONS + "\"><sheets>"
                            + each(
                                    count,
                                    i -> "<sheet name=\"" + (i == 1 ? "Contents" : names.get(i - 2)) + "\" sheetId=\""
                                            + i + "\" r:id=\"rId" + i + "\"/>")
                            + "</sheets></workbook>");
            put(zip, "xl/styles.xml", styles());
            for (int i = 1; i <= count; i++) {
                put(zip, "xl/worksheets/sheet" + i + ".xml", sheet(i == 1 ? contents : tables.get(i - 2)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A spreadsheet allows a sheet few signs, and its number keeps it apart from the others. */
    private static String name(int number, String title) {
        String name = number + " " + title.replaceAll("[^\\p{L}\\p{N}]+|[^\\x{0}-\\x{ffff}]", " ");
        return name.substring(0, Math.min(LONGEST_NAME, name.length())).strip();
    }

    /** The title is in the first row, and the headings in the second. */
    private static String sheet(Grid table) {
        StringBuilder xml = new StringBuilder(
                "<worksheet " + MAIN + "><sheetViews><sheetView workbookViewId=\"0\">"
                        + "<pane ySplit=\"2\" topLeftCell=\"A3\" activePane=\"bottomLeft\" state=\"frozen\"/></sheetView></sheetViews><cols>");
        for (int i = 0; i < Math.min(MOST_COLUMNS, table.headings().size()); i++) {
            int column = i;
            int longest = Stream.concat(
                            Stream.of(table.headings()),
                            table.rows().stream().limit(50).map(Grid.Row::cells))
                    .mapToInt(cells -> cells.get(column).shown().length())
                    .max()
                    .orElseThrow();
            xml.append("<col min=\"" + (i + 1) + "\" max=\"" + (i + 1) + "\" width=\""
                    + Math.min(80, Math.max(9, longest + 3)) + "\" customWidth=\"1\"/>");
        }
        xml.append("</cols><sheetData>");
        row(1, List.of(Grid.text(table.title())), true, xml);
        row(2, table.headings(), true, xml);
        for (int i = 0; i < table.rows().size(); i++) {
            row(i + 3, table.rows().get(i).cells(), table.rows().get(i).total(), xml);
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private static void row(int number, List<Grid.Cell> cells, boolean bold, StringBuilder xml) {
        xml.append("<row r=\"").append(number).append("\">");
        for (int i = 0; i < Math.min(MOST_COLUMNS, cells.size()); i++) {
            Grid.Cell cell = cells.get(i);
            String text = cell.text();
            if (text != null && !text.isEmpty() && Double.isNaN(cell.value())) {
                // The format reads _x0041_ as a letter, unless its first sign is written in the same way.
                String plain = Html.escape(Wording.cut(text, LONGEST_TEXT));
                xml.append("<c r=\"")
                        .append(letters(i))
                        .append(number)
                        .append(bold ? "\" s=\"1" : "")
                        .append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">");
                xml.append(plain.contains("_x") ? plain.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : plain)
                        .append("</t></is></c>");
            } else if (Double.isFinite(cell.value())) {
                xml.append("<c r=\"")
                        .append(letters(i))
                        .append(number)
                        .append("\" s=\"")
                        .append(FIRST_NUMBER_STYLE + Math.max(0, Math.min(MOST_DECIMALS, cell.decimals())));
                xml.append("\"><v>")
                        .append(Words.fixed(cell.value(), Math.max(0, cell.decimals()) + MORE_DECIMALS))
                        .append("</v></c>");
            }
        }
        xml.append("</row>");
    }

    private static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    private static String styles() {
        int firstFormat = 163;
        return "<styleSheet " + MAIN + "><numFmts>"
                + each(
                        MOST_DECIMALS + 1,
                        i -> "<numFmt numFmtId=\"" + (firstFormat + i) + "\" formatCode=\""
                                + (i == 1 ? "0" : "0." + "0".repeat(i - 1)) + "\"/>")
                + "</numFmts><fonts><font><sz val=\"11\"/><name val=\"Calibri\"/></font><font><b/><sz val=\"11\"/><name val=\"Calibri\"/></font></fonts>"
                + "<fills><fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill></fills><borders><border/></borders>"
                + "<cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf/><xf fontId=\"1\" applyFont=\"1\"/>"
                + each(MOST_DECIMALS + 1, i -> "<xf numFmtId=\"" + (firstFormat + i) + "\" applyNumberFormat=\"1\"/>")
                + "</cellXfs><cellStyles><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles></styleSheet>";
    }

    private static String part(String name, String type) {
        return "<Override PartName=\"/xl/" + name + ".xml\" ContentType=\"" + TYPE + type + "+xml\"/>";
    }

    private static String relations(String all) {
        return "<Relationships xmlns=\"http://schemas.openxmlformats.org/package/2006/relationships\">" + all
                + "</Relationships>";
    }

    private static String relation(int number, String type, String target) {
        return "<Relationship Id=\"rId" + number + "\" Type=\"" + RELATIONS + "/" + type + "\" Target=\"" + target
                + ".xml\"/>";
    }

    private static String each(int count, IntFunction<String> fromOne) {
        return IntStream.rangeClosed(1, count).mapToObj(fromOne).collect(joining());
    }

    private static void put(ZipOutputStream zip, String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write((XML + xml).getBytes(UTF_8));
    }
}
