package org.windlass.report.page;

/** Text as it stands in HTML, SVG or XML. */
public final class Html {
    private Html() {}

    /** Safe between tags and within quotes. A control character, which XML cannot hold, becomes a space. */
    public static String escape(String text) {
        StringBuilder html = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> html.append("&amp;");
                case '<' -> html.append("&lt;");
                case '>' -> html.append("&gt;");
                case '"' -> html.append("&quot;");
                case '\'' -> html.append("&#39;");
                default -> html.append(c < ' ' || c >= 0xfffe ? ' ' : c);
            }
        }
        return html.toString();
    }
}
