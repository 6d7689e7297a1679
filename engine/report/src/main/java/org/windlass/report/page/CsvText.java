package org.windlass.report.page;

/** The user's text as a cell. */
public final class CsvText {
    private CsvText() {}

    /** An apostrophe keeps a spreadsheet from taking the text for a formula. */
    public static String of(String written) {
        String cell = written.replaceAll("\\p{Cntrl}", " ").replaceFirst("^(?=\\s*[=+\\-@])", "'");
        return cell.matches("[^\",;#]*") ? cell : '"' + cell.replace("\"", "\"\"") + '"';
    }
}
